import { expect, it } from "vitest";
import { runToEnd } from "../../math/steps.ts";
import { adaptiveResponse } from "./adaptive-detectors.ts";
import { noiseDetector } from "./in-noise.ts";
import { summedExceedance } from "./summed-looks.ts";
import { quickMeanOverGains } from "./target-gains.ts";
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

it.each([0, 1, 2, 3, 4])("the panels give the sum over every gain, for Swerling %d", (swerling) => {
  const model = `swerling${swerling}`;
  const lnGains = Float64Array.from({ length: 1500 }, (_, at) => (at - 1400) / 50);
  const weights = lnGains.map((lnGain) => (lnGain === 0 ? 80 : Math.exp(-Math.abs(lnGain) / 3)));
  const total = weights.reduce((a, b) => a + b);
  const chances = weights.map((weight) => weight / total);
  for (const looks of [1, 4, 300]) {
    for (const level of [2, 20, 1e6]) {
      for (const power of [0.15, 0.3, 1, 1.1, 30, 1e4].map((margin) => margin * level)) {
        const pdOf = (target) => summedExceedance(looks, looks * level, target);
        const exact = lnGains.reduce(
          (sum, lnGain, at) => sum + chances[at] * pdOf({ model, power: power * Math.exp(lnGain) }),
          0,
        );
        const mean = quickMeanOverGains({ model, power, gains: { lnGains, chances } }, pdOf);
        expect(Math.abs(mean - exact)).toBeLessThan(Math.min(2e-4, 0.003 * exact + 2e-7));
      }
    }
  }
});
