import { expect, test } from "vitest";
import { simulatedShare } from "../../../../fixtures/mixed-radar.ts";
import { expectShare } from "../../../../fixtures/sampling.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { curveCost } from "../figures/figure-cost.ts";
import { heatMap } from "../../../tasks/heat-map/heat-map.ts";
import { mapRequest } from "../../../tasks/heat-map/request.ts";
import { runToEnd } from "../../math/steps.ts";
import { solve } from "../solve/solve.ts";
import { sweep } from "../solve/sweep.ts";
import { additionsInUse } from "../../../tasks/advice/additions.ts";
import { evaluate } from "./evaluate.ts";
import { summary } from "../../../tasks/advice/summary.ts";

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test.each([
  { antenna: "sector", bandwidthHz: 5e6, clutterDensityPerM2: 0.02 },
  { antenna: "gaussian", cellModel: "gaussian", attenuationDbPerM: 0.5, weibullShape: 0.6 },
  { antenna: "array", cellModel: "exact", clutterRcsM2: 300, clusterSpreadM: 0.3 },
])("formula and trials agree on a Swerling 3 target in clusters: %j", (given) => {
  const scenario = resolveScenario({
    targetModel: "swerling3",
    clusterSize: 15,
    clutterDensityPerM2: 0.1,
    ...given,
  });
  const { pdc, method } = evaluate(scenario);
  expect(method).toBe("formula");
  expectShare(simulatedShare(scenario, 20_000, 1), pdc, 20_000);
});

test("the spread counts only once there are clusters", () => {
  expect(additionsInUse(resolveScenario({ clusterSpreadM: 5 }))).toEqual([]);
  expect(additionsInUse(resolveScenario({ clusterSpreadM: 5, clusterSize: 2 }))).toHaveLength(2);
  expect(solve("clusterSpreadM").warnings[0].message).toMatch(/unless clusterSize is above 0/);
  const over = [
    { key: "clusterSize", from: 0, to: 10, steps: 2 },
    { key: "clusterSpreadM", from: 1, to: 2, steps: 2 },
  ];
  expect(codesOf(sweep({}, { over }))).toEqual([]);
});

test("the summary splits and advises with clusters", () => {
  const scenario = resolveScenario({ clusterSize: 10 });
  const { pdc, noiseFactor, clutterFactor, advice } = runToEnd(summary(scenario));
  expect(pdc).toBeCloseTo(0.914, 3);
  expect(noiseFactor * clutterFactor).toBeCloseTo(pdc, 12);
  expect(advice.limit).toBe("clutter");
});

test("the solver finds the cluster size that meets the requirement", () => {
  const [[from, to]] = solve("clusterSize").intervals;
  expect(evaluate({ clusterSize: from }).pdc).toBeCloseTo(0.9, 8);
  expect(to).toBe(1000);
});

test("a series or an axis that brings in clusters sets the cost", () => {
  const panel = {
    x: "targetRangeM",
    y: "pdc",
    xSpan: { min: 5, max: 50, scale: "linear" },
    series: { key: "clusterSize", values: [0, 5] },
  };
  expect(curveCost({ panel, scenario: resolveScenario() })).toBe("slow");
  const steady = resolveScenario({ targetModel: "swerling0" });
  expect(curveCost({ panel, scenario: steady })).toBe("simulated");

  const axes = [
    { key: "bandwidthHz", scale: "log" },
    { key: "clusterSize", scale: "linear" },
  ];
  const map = runToEnd(heatMap({ request: mapRequest(resolveScenario(), ...axes), finest: 6 }));
  expect(map.ridgeIsTheorem2).toBe(false);
  expect(map.ridge[0]).toHaveLength(6);
});
