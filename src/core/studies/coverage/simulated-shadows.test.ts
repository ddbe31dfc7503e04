import { expect, test } from "vitest";
import { shadowedRadar, simulatedShare } from "../../../../fixtures/mixed-radar.ts";
import { readReference } from "../../../../fixtures/reference.ts";
import { expectShare } from "../../../../fixtures/sampling.ts";
import { runToEnd } from "../../math/steps.ts";
import { checkBudget, trialsWithin } from "../../montecarlo/cost.ts";
import { checkCrossingBudget } from "../../montecarlo/crossing-cost.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { evaluate } from "./evaluate.ts";
import { simulatedCoverage } from "./simulated-coverage.ts";

const TRIALS = 20_000;

test.each(readReference("shadows"))("drawn blockers give the reference P_DC %#", (reference) => {
  const share = simulatedShare(resolveScenario(reference.scenario), TRIALS, 3);
  expectShare(share, reference.expect.pdc, TRIALS);
});

const MIXES = 16;

test("formula and trials agree over random mixes with shadows", () => {
  let telling = 0;
  for (let seed = 0; seed < MIXES; seed++) {
    const scenario = shadowedRadar(seed);
    const { pdc, method } = evaluate(scenario);
    const trials = trialsWithin(3e6, scenario);
    expect(method).toBe("formula");
    expectShare(simulatedShare(scenario, trials, seed), pdc, trials, `mix ${seed}`);
    // The check tells only where leaving the shadows out would fail it.
    const clear = evaluate({ ...scenario, clutterWidthM: 0 }).pdc;
    telling += Number(Math.abs(clear - pdc) > 4 * Math.sqrt((pdc * (1 - pdc)) / trials));
  }
  expect(telling).toBeGreaterThan(MIXES / 2);
}, 60_000);

test("blockers count against every budget", () => {
  const keys = { clutterDensityPerM2: 100, targetRangeM: 500, targetModel: "swerling0" };
  const clear = resolveScenario({ ...keys, antenna: "sector", beamwidthDeg: 1, bandwidthHz: 1e10 });
  const shadowed = { ...clear, clutterWidthM: 100 };
  for (const check of [checkBudget, checkCrossingBudget]) {
    expect(() => check(clear, 1000)).not.toThrow();
    expect(() => check(shadowed, 1000)).toThrow(/past the budget/);
  }
  expect(runToEnd(simulatedCoverage(shadowed))).toBeNull();
});
