import { once } from "node:events";

const TRACE = {
  includedCategories: ["disabled-by-default-memory-infra"],
  excludedCategories: ["*"],
};

/** The most thorough collection, which also shrinks each heap, in the page and in every worker. */
async function collectGarbage(page) {
  const collect = () => globalThis.gc({ type: "major", execution: "sync", flavor: "last-resort" });
  await Promise.all([page, ...page.workers()].map((realm) => realm.evaluate(collect)));
  // Freed pages go back to the system a moment later.
  await page.waitForTimeout(500);
}

/** The megabytes of the only open tab, workers included, as Chromium's task manager counts them. */
export async function tabFootprint(browser, page, { collect = true } = {}) {
  if (collect) await collectGarbage(page);
  const session = await browser.newBrowserCDPSession();
  const events = [];
  session.on("Tracing.dataCollected", ({ value }) => events.push(...value));
  await session.send("Tracing.start", { traceConfig: TRACE });
  await session.send("Tracing.requestMemoryDump", { levelOfDetail: "background" });
  await Promise.all([once(session, "Tracing.tracingComplete"), session.send("Tracing.end")]);
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();

  // Chromium also keeps a spare, empty renderer.
  const renderers = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const sizes = events
    .filter(({ pid }) => renderers.includes(pid))
    .flatMap(({ args }) => args.dumps?.process_totals?.private_footprint_bytes ?? []);
  if (sizes.length === 0) throw new Error("Chromium gave no memory figure for the tab.");
  return Math.max(...sizes.map((hex) => Number.parseInt(hex, 16))) / 1e6;
}
