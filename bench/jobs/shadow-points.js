import { limitRow } from "../harness/report.js";

const MODELS = {
  "Swerling 1": {},
  "Swerling 3, in a beam": { targetModel: "swerling3", antenna: "gaussian", cellModel: "exact" },
  "a coherent sum": { clutterSum: "coherent", cellModel: "gaussian" },
  "Swerling 0": { targetModel: "swerling0" },
};

export default async function shadowPoints({ tiny, interleave, inBrowser }) {
  const timing = (model) => () =>
    inBrowser("shadow-points", "alongRange", { model, points: tiny ? 2 : 200 });
  const best = await interleave(
    Object.fromEntries(Object.entries(MODELS).map(([name, model]) => [name, timing(model)])),
  );
  return Object.keys(MODELS).map((name) =>
    limitRow(`One P_DC with shadows along the range, ${name}`, 1000 * best[name].seconds, {
      limit: 2,
      unit: "ms",
    }),
  );
}
