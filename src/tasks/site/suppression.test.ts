import { expect, test } from "vitest";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { siteSuppression } from "./suppression.ts";

/** One scatterer shares the target's cell, with ν = 1 before suppression. */
function neededDb(changes) {
  const survey = { x: Float64Array.of(0), y: Float64Array.of(10), rcsM2: null };
  const radar = { x: 0, y: 0, headingDeg: 0 };
  const scenario = resolveScenario(changes);
  return runToEnd(siteSuppression({ survey, window: [-20, -20, 20, 20], radar, scenario }))
    .suppressionDb;
}

const CLEAR = evaluate({ clutterDensityPerM2: 0 }).pdc;

test("it is the least that passes, rounded up to a tenth of a decibel", () => {
  // P_DC is CLEAR / (1 + ν).
  const exactDb = -10 * Math.log10(CLEAR / 0.9 - 1);
  expect(neededDb({})).toBe(Math.ceil(10 * exactDb) / 10);
});

test("a steady target's, which is simulated, agrees with its closed form", () => {
  // P_DC is 1 − exp(−1/ν), which is 0.9 at 3.62 dB. The simulation is good to 0.02 dB there.
  expect(neededDb({ targetModel: "swerling0" })).toBe(3.7);
});

test("none is needed where it passes already, and none will do against noise", () => {
  expect(neededDb({ requiredPdc: 0.4 })).toBe(0);
  expect(neededDb({ txPowerDbm: -20 })).toBeNull();
});
