import fc from "fast-check";
import { expect, test } from "vitest";
import { anyScenario, cornerScenario, forScenarios } from "../../fixtures/any-scenario.ts";
import { detect, evaluate, figure, FIGURE_IDS, simulate, solve } from "./index.ts";
import { drawsPerTrial } from "./montecarlo/cost.ts";
import { acceptedRange, NUMERIC_KEYS, PARAMETERS, SOLVABLE_KEYS } from "./scenario/parameters.ts";
import { resolveScenario, withChanges } from "./scenario/resolve.ts";
import { coverageCost, whileVarying } from "./studies/coverage/cost.ts";
import { coverageOf } from "./studies/coverage/coverage.ts";

const PROBABILITIES = ["pdc", "j", "pd", "siteFraction", "bestPdc", "low", "high"];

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
const sampleOf = (arbitrary, numRuns, seed = 1) => fc.sample(arbitrary, { seed, numRuns });
const isQuick = (scenario) => coverageCost(scenario) === "quick" && scenario.clusterSize === 0;

test.each([
  {},
  { antenna: "gaussian", cellModel: "gaussian", targetModel: "swerling3" },
  { antenna: "array", cellModel: "exact", targetModel: "swerling0" },
  { antenna: "sector", clutterSum: "coherent", weibullShape: 2 },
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
    expect(results.matchedThreshold === null).toBe(integrates || scenario.antenna !== "isotropic");
    if (integrates || scenario.clutterDensityPerM2 === 0)
      expect(results.optimumBandwidthHz).toBeNull();
  });
});

test("detect is sound, and a target never makes an alarm rarer", () => {
  const unclustered = wholeRange.filter(({ clusterSize }) => clusterSize === 0);
  forScenarios(unclustered, 20, (scenario) => {
    const results = detect(scenario);
    const hasSites = scenario.targetModel === "swerling1" && scenario.clutterSum === "incoherent";
    expectSound(results);
    expect(results.siteFraction !== null).toBe(hasSites);
    if (results.pd !== null) expect(results.pd / scenario.falseAlarmRate).toBeGreaterThan(0.999);
    else expect(results.warnings.at(-1).code).toMatch(/rate-too-small|too-costly/);
  });
});

test("simulate is sound", async () => {
  const affordable = wholeRange.filter((scenario) => drawsPerTrial(scenario) < 1000);
  for (const scenario of sampleOf(affordable, 60))
    expectSound(await simulate(scenario, { trials: 200 }));
});

test.each(FIGURE_IDS.filter((id) => !id.startsWith("3")))("figure %s is sound", async (id) => {
  const [scenario] = sampleOf(wholeRange.filter(isQuick), 1, FIGURE_IDS.indexOf(id));
  expectSound(await figure(id, scenario));
});

test.each(SOLVABLE_KEYS)("solving for %s agrees with P_DC at each end", (key) => {
  const quick = wholeRange.filter(
    (scenario) => isQuick(scenario) && coverageCost(whileVarying(scenario, [key])) === "quick",
  );
  for (const scenario of sampleOf(quick, 2, SOLVABLE_KEYS.indexOf(key))) {
    const solution = solve(key, scenario);
    const { min, max } = acceptedRange(key, scenario);
    expectSound(solution);
    for (const value of [min, max, ...solution.intervals.flat()]) {
      const isInside = solution.intervals.some(([from, to]) => from <= value && value <= to);
      expect(coverageOf({ ...scenario, [key]: value }) >= scenario.requiredPdc).toBe(isInside);
    }
  }
});
