import { countPaintings, rateRow } from "../harness/frames.js";

/** A screen's 60 Hz is nominal, and a count of frames can be off by one at each end. */
const FULL_RATE = 59;

function countPageFrames(seconds) {
  return new Promise((resolve) => {
    let frames = 0;
    let start;
    requestAnimationFrame(function count(now) {
      start ??= now;
      if (now - start >= 1000 * seconds) return resolve((1000 * frames) / (now - start));
      frames++;
      requestAnimationFrame(count);
    });
  });
}

export default async function liveField({ tiny, interleave, openProduct }) {
  const seconds = tiny ? 0.2 : 2;
  const page = await openProduct("view=waves");
  await page.waitForSelector('[data-result="fittedExponent"][aria-busy="false"]');
  const painter = page.workers().find((worker) => worker.url().includes("live-field"));

  const { best } = await interleave({
    async best() {
      const [pageRate, fieldRate] = await Promise.all([
        page.evaluate(countPageFrames, seconds),
        painter.evaluate(countPaintings, {
          contextName: "OffscreenCanvasRenderingContext2D",
          seconds,
        }),
      ]);
      return { seconds: 1 / pageRate + 1 / fieldRate, pageRate, fieldRate };
    },
  });
  return [
    rateRow("The page, while the field plays", best.pageRate, FULL_RATE, "60 frames/s"),
    rateRow("The field, at the paper's size", best.fieldRate, 30, "30 frames/s or more"),
  ];
}
