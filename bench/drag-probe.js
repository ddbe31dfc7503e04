/**
 * Runs in the page. A step's clocks start at its mouse move and its input event, and stop when a
 * frame has been painted in which every chart on the screen holds that step's curves or newer ones.
 * A chart counts only once it is no longer marked stale, so the times err on the long side.
 */
function watchSteps() {
  const charts = [...document.querySelectorAll("[data-figure] .recharts-surface")].filter(
    (chart) => {
      const { top, bottom } = chart.getBoundingClientRect();
      return bottom > 0 && top < innerHeight;
    },
  );
  const steps = [];
  let movedAt = null;
  let waiting = [];

  function afterPaint(callback) {
    requestAnimationFrame(() => scheduler.postTask(callback, { priority: "user-blocking" }));
  }

  const redraws = new MutationObserver(() => {
    if (waiting.length === 0 || charts.some((chart) => chart.closest("[data-stale=true]"))) return;
    const drawn = waiting;
    waiting = [];
    afterPaint(() => {
      const paintedAt = performance.now();
      steps.push(...drawn.map((step) => ({ ...step, paintedAt })));
    });
  });
  for (const chart of charts) {
    redraws.observe(chart.closest("[data-figure]"), {
      subtree: true,
      attributeFilter: ["data-stale"],
    });
  }

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  // Of the moves that the browser merged into one, the first has waited longest.
  const onMove = (event) => (movedAt = (event.getCoalescedEvents()[0] ?? event).timeStamp);
  for (const type of ["pointerdown", "pointermove"]) addEventListener(type, onMove, options);
  addEventListener(
    "input",
    ({ timeStamp }) => waiting.push({ movedAt, inputAt: timeStamp }),
    options,
  );

  window.stopWatching = async () => {
    for (let frame = 0; frame < 60 && waiting.length > 0; frame++) await new Promise(afterPaint);
    await new Promise(afterPaint);
    listening.abort();
    redraws.disconnect();
    if (waiting.length > 0) throw new Error("The charts never caught up with the slider.");
    return steps;
  };
}

/** For each step of a slider during `action`: its `movedAt`, `inputAt` and `paintedAt`, in ms. */
export async function timeSteps(page, action) {
  await page.evaluate(watchSteps);
  await action();
  return page.evaluate(() => window.stopWatching());
}

/** The longest task of the page's main thread during `action`, in ms on the clock. */
export async function longestTaskMs(page, action) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["toplevel", "blink.user_timing"] });
  await page.evaluate(() => void performance.mark("main-thread"));
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const main = traceEvents.find(({ name }) => name === "main-thread");
  const tasks = traceEvents.filter(
    ({ pid, tid, ts, dur }) => pid === main.pid && tid === main.tid && ts > main.ts && dur,
  );
  return tasks.reduce((longest, { dur }) => Math.max(longest, dur), 0) / 1000;
}
