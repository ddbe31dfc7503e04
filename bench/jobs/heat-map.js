import { limitRow } from "../harness/report.js";

const CARD = '[data-figure="map"]';

/** From a new power, entered in its box, to the frame after the one that draws the whole map. */
function timeOneMap([selector, power]) {
  const card = document.querySelector(selector);
  const box = document.querySelector('input[name="txPowerDbm"]');
  const nextFrame = () => new Promise(requestAnimationFrame);
  const picture = () => card.querySelector("image").getAttribute("href");
  const before = picture();

  box.focus({ preventScroll: true });
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(box, power);
  const start = performance.now();
  box.dispatchEvent(new Event("input", { bubbles: true }));

  return (async () => {
    await Promise.resolve();
    box.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    while (card.dataset.resolution !== "100" || picture() === before) {
      if (performance.now() - start > 20_000) throw new Error("The map never changed.");
      await nextFrame();
    }
    await nextFrame();
    return performance.now() - start;
  })();
}

export default async function heatMap({ tiny, interleave, openProduct }) {
  const page = await openProduct("view=design&design.tab=improve");
  await page.locator(CARD).scrollIntoViewIfNeeded();
  await page.waitForSelector(`${CARD}[data-resolution="100"] image`);

  let power = 30;
  const { best } = await interleave({
    async best() {
      const times = [];
      while (times.length < (tiny ? 1 : 5)) {
        await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
        power = power > 30 ? 20 : 40;
        times.push(await page.evaluate(timeOneMap, [CARD, String(power)]));
      }
      return { seconds: Math.max(...times) / 1000, changes: times.length };
    },
  });
  return [
    limitRow("A 100 × 100 map of the paper's model", 1000 * best.seconds, {
      limit: 200,
      unit: "ms",
      detail: `from the change to the screen, slowest of ${best.changes}`,
    }),
  ];
}
