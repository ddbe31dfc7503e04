import { countPaintings, rateRow } from "../harness/frames.js";

const CARD = '[data-figure="scope"]';

/** 128 range cells of windy clutter, 128 pulses and a CFAR. */
const LINK =
  "embed=scope&carrierHz=10e9&bandwidthHz=150e6&targetRangeM=70&txPowerDbm=50&pulses=128" +
  "&windSpeedMps=8&targetSpreadMps=0.2&clutterDensityPerM2=0.05&detector=caCfar";

export default async function scope({ tiny, interleave, openProduct }) {
  const page = await openProduct(LINK);
  await page.waitForSelector(`${CARD}[aria-busy="false"] canvas[width="128"][height="128"]`);

  const { best } = await interleave({
    async best() {
      const count = { contextName: "CanvasRenderingContext2D", seconds: tiny ? 0.5 : 2 };
      const rate = await page.evaluate(countPaintings, count);
      return { seconds: 1 / rate, rate };
    },
  });
  const what = "The scope, 128 ranges × 128 pulses, while it counts";
  return [rateRow(what, best.rate, 20, "20 frames/s or more")];
}
