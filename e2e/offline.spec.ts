import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, expectResult, resultOf, test, typeInto } from "./support/index.ts";
import { host } from "./support/static-host.js";

const BUILT = process.env.E2E_PAGE_DIR ?? "dist/page";

test.use({ serviceWorkers: "allow" });

const tab = (page, name) =>
  page.getByRole("navigation", { name: "Views" }).getByRole("link", { name });
const scriptOf = (page) => page.locator("script[type=module]").getAttribute("src");

async function expectSolverRuns(page) {
  await tab(page, "Waves").click();
  const time = page.locator('[data-result="simulatedTimeS"]').first();
  await expect.poll(async () => Number(await time.getAttribute("data-value"))).toBeGreaterThan(0);
}

async function expectDesignComputes(page) {
  await tab(page, "Design").click();
  await page.getByRole("tab", { name: "Improve" }).click();
  await page.locator('[data-figure="map"]').scrollIntoViewIfNeeded();
  await expect(page.locator('[data-figure="map"][data-resolution]')).toBeVisible();
}

/** Replaces a folder with the build, as a release in which every script has a new name. */
function publish(folder, release) {
  const scripts = readdirSync(join(BUILT, "assets")).filter((name) => name.endsWith(".js"));
  const renamed = (text) =>
    text.replaceAll(/[\w.-]+\.js\b/g, (name) =>
      scripts.includes(name) ? `${release}-${name}` : name,
    );
  rmSync(folder, { recursive: true, force: true });
  const isRenamed = (path) => scripts.includes(basename(path));
  cpSync(BUILT, folder, { recursive: true, filter: (path) => !isRenamed(path) });
  const files = ["index.html", "service-worker.js", ...scripts.map((name) => `assets/${name}`)];
  for (const file of files) {
    writeFileSync(join(folder, renamed(file)), renamed(readFileSync(join(BUILT, file), "utf8")));
  }
}

/** The parts of the header that cover one another or leave the page. */
function headerClashes() {
  const parts = [...document.querySelectorAll("header :is(a, button, h1 > *, [data-offline] > *)")]
    .map((part) => ({ part, box: part.getBoundingClientRect() }))
    .filter(({ box }) => box.width > 1);
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
  return parts.flatMap(({ part, box }, index) => [
    ...(box.left < 0 || box.right > innerWidth ? [`${part.textContent} leaves the page`] : []),
    ...parts
      .slice(index + 1)
      .filter((other) => !part.contains(other.part) && overlap(box, other.box))
      .map((other) => `${part.textContent} covers ${other.part.textContent}`),
  ]);
}

// Each side of every width at which the header changes.
const WIDTHS = [
  320, 351, 352, 383, 384, 639, 640, 767, 768, 831, 832, 1023, 1024, 1279, 1280, 1920,
];

test("after one visit, every view works with the host gone", async ({ page }, testInfo) => {
  // This host lacks files that the page can do without.
  const folder = testInfo.outputPath("host");
  cpSync(BUILT, folder, { recursive: true, filter: (path) => !/\.(webmanifest|png)$/.test(path) });
  const { address, stop } = await host(folder);
  await page.goto(`${address}#v=1&bandwidthHz=1e9`);
  await expect(page.getByText("Ready offline")).toBeVisible();
  stop();

  // The first visit's own workers began before the service worker did, and load tasks lazily.
  await expectDesignComputes(page);
  await tab(page, "Explore").click();

  await page.goto("about:blank");
  await page.goto(`${address}?from=course#v=1&bandwidthHz=1e9`);
  await page.reload();
  await expectResult(page, "pdc", 0.985071);
  expect(await resultOf(page, "simulatedPdc")).toBeCloseTo(0.985, 1);
  await expectSolverRuns(page);
  for (const view of ["Site", "Design", "Learn", "Paper"]) {
    await tab(page, view).click();
    await expect(page.locator("main h2").first()).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  const fonts = await page.evaluate(() =>
    Promise.all([...document.fonts].map(async (font) => (await font.load()).family)),
  );
  expect(fonts).toContain("Inter Variable");
});

test("a tab switches whole to a new release, and another keeps its own", async ({
  page,
  context,
}, testInfo) => {
  const folder = testInfo.outputPath("host");
  publish(folder, "first");
  const { address, stop } = await host(folder);
  await page.goto(address);
  await expect(page.getByText("Ready offline")).toBeVisible();
  const older = await context.newPage();
  await older.goto(address);

  // The older tab falls two releases behind, which only its lock protects.
  for (const release of ["second", "third"]) {
    publish(folder, release);
    await expect(page.locator('[data-offline="ready"]')).toBeAttached();
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await typeInto(page, "bandwidthHz", "1 GHz");
    await page.getByRole("button", { name: "Switch to it" }).click();
    await expect.poll(() => scriptOf(page)).toContain(release);
  }
  await expect(page.locator('[data-offline="ready"]')).toBeAttached();
  stop();

  await expectResult(page, "pdc", 0.985071);
  await expect(older.getByText("A new version is ready")).toBeVisible();
  await expect(older.getByText("Ready offline")).toBeVisible();
  for (const width of WIDTHS) {
    await older.setViewportSize({ width, height: 900 });
    expect.soft(await older.evaluate(headerClashes), `the header at ${width} px`).toEqual([]);
  }
  await expectSolverRuns(older);
  expect(await scriptOf(older)).toContain("first");
});
