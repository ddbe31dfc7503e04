import { round } from "../harness/report.js";

const CARD = '[data-figure="scope"]';

/** 128 range cells of windy clutter, 128 pulses and a CFAR. */
const LINK =
  "embed=scope&carrierHz=10e9&bandwidthHz=150e6&targetRangeM=70&txPowerDbm=50&pulses=128" +
  "&windSpeedMps=8&targetSpreadMps=0.2&clutterDensityPerM2=0.05&detector=caCfar";

async function countPaintings(seconds) {
  const context = CanvasRenderingContext2D.prototype;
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

export default async function scope({ tiny, interleave, openProduct }) {
  const page = await openProduct(LINK);
  await page.waitForSelector(`${CARD}[aria-busy="false"] canvas[width="128"][height="128"]`);

  const { best } = await interleave({
    async best() {
      const rate = await page.evaluate(countPaintings, tiny ? 0.5 : 2);
      return { seconds: 1 / rate, rate };
    },
  });
  return [
    {
      what: "The scope, 128 ranges × 128 pulses, while it counts",
      measured: `${round(best.rate)} frames/s`,
      target: "20 frames/s or more",
      holds: best.rate >= 20,
    },
  ];
}
