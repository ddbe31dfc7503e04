import { limitRow, ratioRow, round } from "../harness/report.js";

const COUNTS = [10_000, 100_000, 1_000_000];

/** The size that must load in a second. */
const TIMED_COUNT = 100_000;

export default async function survey({ tiny, interleave, inBrowser }) {
  const loading = (fullCount) => async () => {
    const count = tiny ? fullCount / 100 : fullCount;
    const loaded = await inBrowser("survey", "load", { count });
    if (loaded.count !== count) throw new Error(`Only ${loaded.count} of ${count} points loaded.`);
    return loaded;
  };
  const best = await interleave(Object.fromEntries(COUNTS.map((count) => [count, loading(count)])));
  const inMs = (seconds) => `${round(1000 * seconds)} ms`;
  const named = (count) => count.toLocaleString("en");

  const times = COUNTS.map((count) => {
    const { seconds, readSeconds } = best[count];
    const what = `Read ${named(count)} points, with density and neighbour statistics`;
    const detail = `${inMs(readSeconds)} of it reading`;
    if (count !== TIMED_COUNT) return { what, measured: `${inMs(seconds)} (${detail})` };
    return limitRow(what, 1000 * seconds, { limit: 1000, unit: "ms", detail });
  });
  const growth = COUNTS.slice(1).map((count, before) => {
    const [from, to] = [best[COUNTS[before]].seconds, best[count].seconds];
    const what = `Time for ${named(count)} points, against a tenth as many`;
    return ratioRow(what, to / from, { detail: `${inMs(from)}, then ${inMs(to)}` });
  });
  return [...times, ...growth];
}
