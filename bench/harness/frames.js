import { round } from "./report.js";

/** Paintings a second on one kind of canvas. It runs in the page or in a worker. */
export async function countPaintings({ contextName, seconds }) {
  const context = globalThis[contextName].prototype;
  const { putImageData } = context;
  let paintings = 0;
  context.putImageData = function (...args) {
    paintings++;
    putImageData.apply(this, args);
  };
  const start = performance.now();
  await new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
  context.putImageData = putImageData;
  return (1000 * paintings) / (performance.now() - start);
}

export function rateRow(what, rate, least, target) {
  return { what, measured: `${round(rate)} frames/s`, target, holds: rate >= least };
}
