import { expect, it } from "vitest";
import { runToEnd } from "../../math/steps.ts";
import { adaptiveResponse } from "./adaptive-detectors.ts";
import { noiseDetector } from "./in-noise.ts";
import { mixtureDetector } from "./total-power.ts";
import { transformDetector } from "./transform-detector.ts";

const GAINS = [0.01, 1, 2.5];
const gains = {
  lnGains: Float64Array.from(GAINS, Math.log),
  chances: Float64Array.of(0.3, 0.6, 0.1),
};

it.each(["swerling0", "swerling1", "swerling3"])("both methods agree on a shadowed %s", (model) => {
  const echoes = [{ count: 0.5, power: 4 }];
  const target = { model, power: 60, gains };
  const mixed = runToEnd(runToEnd(mixtureDetector(echoes)).exceedance(30, target, 1));
  expect(runToEnd(transformDetector(echoes, 1).exceedance(30, target, 1))).toBeCloseTo(mixed, 5);
});

it.each([
  ["clutterMap", (power) => 1e-6 ** (1 / (1 + power))],
  ["caCfar", (power) => (1 + (1e-6 ** (-1 / 16) - 1) / (1 + power)) ** -16],
])("%s averages its closed form over the target's gain", (detector, closedForm) => {
  const settings = { detector, looks: 1, falseAlarmRate: 1e-6, cfarCells: 16, cfarRank: 0.75 };
  const response = runToEnd(adaptiveResponse(settings, noiseDetector(settings).rule, []));
  const expected = GAINS.reduce(
    (sum, gain, at) => sum + gains.chances[at] * closedForm(60 * gain),
    0,
  );
  expect(response({ model: "swerling1", power: 60, gains }).pd).toBeCloseTo(expected, 4);
});
