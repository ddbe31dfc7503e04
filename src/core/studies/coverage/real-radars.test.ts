import { expect, test } from "vitest";
import { mixedRadar, simulatedShare } from "../../../../fixtures/mixed-radar.ts";
import { readReference } from "../../../../fixtures/reference.ts";
import { expectShare } from "../../../../fixtures/sampling.ts";
import { logPoissonMass } from "../../math/random/poisson.ts";
import { trialsWithin } from "../../montecarlo/cost.ts";
import { trialModel } from "../../montecarlo/trial-model.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { scatterersInCell } from "../../radar/range-cell.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { evaluate } from "./evaluate.ts";
import { simulatedCoverage } from "./simulated-coverage.ts";

const MIXES = 60;

function expectTrialsToGive(pdc, scenario, seed, draws) {
  const trials = Math.min(200_000, trialsWithin(draws, scenario));
  expectShare(simulatedShare(scenario, trials, seed), pdc, trials, JSON.stringify(scenario));
}

// At four standard errors, right code would fail one set of seeds in about 150.
test("formula and trials agree over random mixes of every option", () => {
  let telling = 0;
  for (let seed = 0; seed < MIXES; seed++) {
    const scenario = mixedRadar(seed);
    const { pdc, method } = evaluate(scenario);
    expect(method).toBe("formula");
    expectTrialsToGive(pdc, scenario, seed, 2e6);
    telling += Number(pdc > 0.05 && pdc < 0.95);
  }
  expect(telling).toBeGreaterThan(0.9 * MIXES);
}, 60_000);

// One edge case has 200 million faint scatterers in its cell, which is too many to draw.
test.each([
  ["radar", 2e6, 0],
  ["edges", 1e7, 1],
  ["presets", 1e7, 0],
])("trials give the P_DC of the %s references", (name, draws, tooCostly) => {
  const references = readReference(name)
    .filter((reference) => "pdc" in reference.expect)
    .map((reference) => [resolveScenario(reference.scenario), reference.expect.pdc]);
  const affordable = references.filter(([scenario]) => trialsWithin(draws, scenario) >= 500);
  expect(references.length - affordable.length).toBe(tooCostly);
  affordable.forEach(([scenario, pdc], seed) => expectTrialsToGive(pdc, scenario, seed, draws));
});

test("strengths stay finite where attenuation makes a near scatterer outweigh any double", () => {
  const scenario = {
    cellModel: "exact",
    bandwidthHz: 1e5,
    targetRangeM: 1e3,
    attenuationDbPerM: 10,
  };
  expect(trialModel(resolveScenario(scenario)).strength.quantile(0)).toBeLessThan(Infinity);
});

function finish(steps) {
  let pauses = 0;
  for (let step = steps.next(); ; step = steps.next(), pauses++) {
    if (step.done) return { value: step.value, pauses };
  }
}

const NO_FORMULA = { targetModel: "swerling0", clutterSum: "coherent" };
const coverageOf = (changes, options) =>
  finish(simulatedCoverage(resolveScenario({ ...NO_FORMULA, ...changes }), options));

test("a steady target in coherent Rayleigh clutter is simulated to 0.001, repeatably", () => {
  // n exponential echoes of mean 1 add, as waves, to one of mean n.
  const scenario = resolveScenario({ clutterDensityPerM2: 0.03 });
  const mean = scatterersInCell(scenario);
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const margin = (1 - Math.exp(lnNoiseTerm)) / Math.exp(lnClutterStrength);
  let expected = 0;
  for (let count = 0; count < 40; count++) {
    expected += Math.exp(logPoissonMass(count, mean)) * (1 - Math.exp(-margin / count));
  }
  const { value } = coverageOf({ clutterDensityPerM2: 0.03 });
  expectShare(value, expected, 960_400);
  expect(coverageOf({}, { halfWidth: 0.01 })).toEqual(coverageOf({}, { halfWidth: 0.01 }));
});

test("a crowd past the budget gives null at once, unless noise alone hides the target", () => {
  const crowd = { clutterDensityPerM2: 100, bandwidthHz: 1e6 };
  expect(coverageOf(crowd)).toEqual({ value: null, pauses: 0 });
  expect(coverageOf({ ...crowd, txPowerDbm: -60 }).value).toBe(0);
});
