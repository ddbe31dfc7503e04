import fc from "fast-check";
import { expect, test } from "vitest";
import { anyScenario, cornerScenario, forScenarios } from "../../fixtures/any-scenario.ts";
import { detect, evaluate, figure, FIGURE_IDS, simulate, solve } from "./index.ts";
import { DRAW_BUDGET, drawsPerTrial } from "./montecarlo/cost.ts";
import { runToEnd } from "./math/steps.ts";
import { drawsPerCrossingTrial } from "./montecarlo/crossing-cost.ts";
import { isOutOfReach } from "./radar/mount.ts";
import { TARGET_LAW } from "./scenario/model-options.ts";
import { NEEDS } from "./scenario/needs.ts";
import {
  acceptedRange,
  hasEffect,
  NUMERIC_KEYS,
  PARAMETERS,
  SOLVABLE_KEYS,
} from "./scenario/parameters.ts";
import { resolveScenario, withChanges } from "./scenario/resolve.ts";
import { coverageCost, whileVarying } from "./studies/coverage/cost.ts";
import { coverageOf } from "./studies/coverage/coverage.ts";
import { detectionCost } from "./studies/detection/detection-cost.ts";
import { detection } from "./studies/detection/detection.ts";

const PROBABILITIES = [
  "pdc",
  "j",
  "pd",
  "siteFraction",
  "bestPdc",
  "low",
  "high",
  "bestPd",
  "pdLow",
  "pdHigh",
  "actualFalseAlarmRate",
];

/** Every number in a result is finite, every probability is one, and no message says NaN. */
function expectSound(result) {
  const faults = [];
  JSON.stringify(result, (key, value) => {
    const isBadNumber =
      typeof value === "number" &&
      !(PROBABILITIES.includes(key) ? value >= 0 && value <= 1 : Number.isFinite(value));
    if (isBadNumber || (typeof value === "string" && /NaN|Infinity/.test(value)))
      faults.push(`${key}: ${value}`);
    return value;
  });
  expect(faults).toEqual([]);
}

const wholeRange = fc.oneof(anyScenario, cornerScenario);
const byCoverage = wholeRange.map((scenario) => ({ ...scenario, metric: "pdc" }));
const sampleOf = (arbitrary, numRuns, seed = 1) => fc.sample(arbitrary, { seed, numRuns });
const isQuick = (scenario) => coverageCost(scenario) === "quick" && scenario.clusterSize === 0;

test.each([
  {},
  { antenna: "gaussian", cellModel: "gaussian", targetModel: "swerling3" },
  { antenna: "array", cellModel: "exact", targetModel: "swerling0" },
  { antenna: "sector", clutterSum: "coherent", weibullShape: 2 },
  {
    pulses: 64,
    windSpeedMps: 5,
    elevationBeamwidthDeg: 30,
    steeredElements: 4,
    cellModel: "exact",
  },
])("each key at either end of its range gives a P_DC, with %j", (model) => {
  for (const key of NUMERIC_KEYS) {
    for (const end of [PARAMETERS[key].min, PARAMETERS[key].max]) {
      const scenario = withChanges(resolveScenario(model), { [key]: end });
      if (key === "targetRangeM") scenario.farFieldM = PARAMETERS.farFieldM.min;
      const pdc = coverageOf(scenario, { halfWidth: 0.05 });
      expect(pdc !== null && pdc >= 0 && pdc <= 1, `${key} ${end} gives ${pdc}`).toBe(true);
    }
  }
});

test("evaluate is sound in the corners, and null only where the model says so", () => {
  forScenarios(cornerScenario.filter(isQuick), 100, (scenario) => {
    const results = evaluate(scenario);
    const integrates = scenario.integrationTimeS !== null;
    expectSound(results);
    expect(results.pdc).not.toBeNull();
    const hasBeam = scenario.antenna !== "isotropic" || scenario.steeredElements > 1;
    if (!isOutOfReach(scenario))
      expect(results.matchedThreshold === null).toBe(
        integrates || hasBeam || scenario.clutterWidthM > 0,
      );
    if (integrates || scenario.clutterDensityPerM2 === 0)
      expect(results.optimumBandwidthHz).toBeNull();
  });
});

test("detect is sound, and a target never makes an alarm rarer", () => {
  const unclustered = wholeRange.filter(
    (scenario) => scenario.clusterSize === 0 && detectionCost(scenario) !== "simulated",
  );
  forScenarios(unclustered, 20, (scenario) => {
    const results = detect(scenario);
    const hasSites =
      TARGET_LAW[scenario.targetModel] === "exponential" &&
      scenario.clutterSum === "incoherent" &&
      scenario.clutterWidthM === 0;
    expectSound(results);
    expect(results.siteFraction !== null).toBe(hasSites);
    const codes = results.warnings.map(({ code }) => code).join(" ");
    if (isOutOfReach(scenario)) expect(results.pd).toBe(0);
    else if (results.pd === null) expect(codes).toMatch(/rate-too-small|too-costly/);
    else if (results.method === "formula")
      expect(results.pd).toBeGreaterThanOrEqual(0.999 * results.actualFalseAlarmRate);
  });
});

test("a simulated P_D is sound, and keeps to the draws that it is given", () => {
  const simulated = wholeRange.filter((scenario) => detectionCost(scenario) === "simulated");
  const maxDraws = 3e6;
  for (const scenario of sampleOf(simulated, 20)) {
    let spent = 0;
    const onDraws = (draws) => (spent += draws);
    const results = runToEnd(detection(scenario, { halfWidth: 0.05, maxDraws, onDraws }));
    expectSound(results);
    if (results.pd === null) expect(results.warnings).not.toEqual([]);
    // Blocks come sixteen at a time, which can overshoot a little.
    expect(spent).toBeLessThan(2.25 * maxDraws);
  }
});

test.each(Object.keys(PARAMETERS.detector.options))(
  "each of the receiver's keys at either end of its range gives a P_D, with %s",
  (detector) => {
    const base = resolveScenario({ detector, pulses: 16, elevationBeamwidthDeg: 30 });
    const groups = ["Detector", "Requirement"];
    const keys = NUMERIC_KEYS.filter(
      (key) => key in NEEDS || key === "pulses" || groups.includes(PARAMETERS[key].group),
    );
    for (const key of keys.filter((each) => hasEffect(each, base))) {
      for (const end of [PARAMETERS[key].min, PARAMETERS[key].max]) {
        const results = detect({ ...base, [key]: end });
        expectSound(results);
        expect(results.pd, `${key} ${end}`).not.toBeNull();
      }
    }
  },
);

const crossingDraws = (scenario) =>
  scenario.metric === "pd" ? drawsPerCrossingTrial(scenario) : 0;

/** A fixed threshold with no formula takes seconds to place, however few the trials. */
const seeksThreshold = (scenario) =>
  scenario.metric === "pd" &&
  scenario.detector === "fixed" &&
  detectionCost(scenario) === "simulated";

// The signal ends a simulation that outlasts its test, which would otherwise stall a later file.
test("simulate is sound", async ({ signal }) => {
  const affordable = wholeRange.filter(
    (scenario) =>
      drawsPerTrial(scenario) < 1000 && crossingDraws(scenario) < 1e4 && !seeksThreshold(scenario),
  );
  for (const scenario of sampleOf(affordable, 60))
    expectSound(await simulate(scenario, { trials: 200, signal }));
});

test("a simulation of P_D past the budget is refused, however cheap its P_DC", async ({
  signal,
}) => {
  const costly = wholeRange.filter(
    (scenario) => drawsPerTrial(scenario) < 1000 && 200 * crossingDraws(scenario) > DRAW_BUDGET,
  );
  for (const scenario of sampleOf(costly, 5))
    await expect(simulate(scenario, { trials: 200, signal })).rejects.toMatchObject({
      code: "too-large",
    });
});

test.each(FIGURE_IDS.filter((id) => !id.startsWith("3")))("figure %s is sound", async (id) => {
  const [scenario] = sampleOf(byCoverage.filter(isQuick), 1, FIGURE_IDS.indexOf(id));
  expectSound(await figure(id, scenario));
});

const ROOM = resolveScenario({ carrierHz: 6e10, txPowerDbm: 60, clutterSuppressionDb: 30 });

test.each(SOLVABLE_KEYS)("solving for %s agrees with P_DC at each end", (key) => {
  const quick = byCoverage.filter(
    (scenario) => isQuick(scenario) && coverageCost(whileVarying(scenario, [key])) === "quick",
  );
  // No scenario is quick while its width varies, so one room stands for them.
  const scenarios =
    key === "clutterWidthM" ? [ROOM] : sampleOf(quick, 2, SOLVABLE_KEYS.indexOf(key));
  for (const scenario of scenarios) {
    const solution = solve(key, scenario);
    const { min, max } = acceptedRange(key, scenario);
    expectSound(solution);
    for (const value of [min, max, ...solution.intervals.flat()]) {
      const isInside = solution.intervals.some(([from, to]) => from <= value && value <= to);
      expect(coverageOf({ ...scenario, [key]: value }) >= scenario.requiredPdc).toBe(isInside);
    }
  }
});

test.each(["targetRangeM", "txPowerDbm"])("solving for %s by P_D is sound", (key) => {
  const byDetection = wholeRange
    .map((scenario) => ({ ...scenario, metric: "pd", weibullShape: 1, clusterSize: 0, looks: 1 }))
    .filter(({ antenna, steeredElements }) => antenna === "isotropic" && steeredElements === 1);
  for (const scenario of sampleOf(byDetection, 2)) expectSound(solve(key, scenario));
});
