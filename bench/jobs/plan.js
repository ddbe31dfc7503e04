import { limitRow, round } from "../harness/report.js";

const MODELS = {
  P_DC: {},
  "P_D, fixed threshold": { metric: "pd" },
  "P_D, CA-CFAR": { metric: "pd", detector: "caCfar" },
  "P_D, OS-CFAR": { metric: "pd", detector: "osCfar" },
};

export default async function plan({ tiny, interleave, inBrowser }) {
  const [points, size] = tiny ? [20, 8] : [2000, 200];
  const timing = (input) => () =>
    inBrowser("plan", "mapAfterMove", { points, size, moved: 4, ...input });
  const contenders = Object.entries(MODELS).flatMap(([name, model]) => [
    [`draft ${name}`, timing({ model, draft: true, moved: 1 })],
    [name, timing({ model })],
  ]);
  const best = await interleave({
    ...Object.fromEntries(contenders),
    larger: timing({ points: 10 * points }),
  });
  const msOf = (name) => 1000 * best[name].seconds;

  const rows = Object.keys(MODELS).flatMap((name) => [
    limitRow(`A draft map after one of 4 radars moves, ${name}`, msOf(`draft ${name}`), {
      limit: 100,
      unit: "ms",
    }),
    limitRow(`The full map of 4 radars, 50 walls and 2,000 scatterers, ${name}`, msOf(name), {
      limit: 2000,
      unit: "ms",
    }),
  ]);
  const growth = limitRow(
    "The full map of ten times the scatterers on ten times the area",
    msOf("larger") / msOf("P_DC"),
    { limit: 20, unit: "times as long", detail: `${round(msOf("larger"))} ms` },
  );
  return [...rows, growth];
}
