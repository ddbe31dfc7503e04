import { describe, expect, it } from "vitest";
import { readReference } from "../../../../fixtures/reference.ts";
import { createRandom } from "../../math/random/generator.ts";
import { drawPoisson } from "../../math/random/poisson.ts";
import { drawWeibull } from "../../math/random/distributions.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { runToEnd } from "../../math/steps.ts";
import { detect } from "./detect.ts";
import { detection } from "./detection.ts";
import { roc } from "../../../tasks/design/roc.ts";
import { suppressionForPd } from "../../../tasks/design/suppression-for-pd.ts";

const run = (task, input) => runToEnd(task(resolveScenario(input)));

describe("detect", () => {
  it("refuses a bad scenario", () => {
    expect(() => detect({ falseAlarmRate: 0 })).toThrow(/falseAlarmRate/);
  });
});

describe("P_D", () => {
  it.each(readReference("presets"))("is lowered by clutter for: $name", ({ scenario }) => {
    const { pd, pdWithoutClutter } = run(detection, scenario);
    expect(pd).toBeGreaterThan(1e-6);
    expect(pd).toBeLessThan(pdWithoutClutter);
  });

  it("ignores the paper's threshold and how it adds clutter", () => {
    const changed = run(detection, { thresholdRatio: 50, clutterSum: "coherent" });
    expect(changed.pd / run(detection, {}).pd).toBeCloseTo(1, 6);
  });

  it.each([0.3, 1, 10])("equals the rate when the target is too faint, at shape %d", (shape) => {
    const { pd } = run(detection, { weibullShape: shape, targetRcsM2: 1e-8, falseAlarmRate: 1e-9 });
    expect(pd / 1e-9).toBeCloseTo(1, 3);
  });

  it("sees a billion scatterers of any shape as Gaussian noise", () => {
    const crowd = { targetRangeM: 1e4, bandwidthHz: 1e6, clutterDensityPerM2: 100 };
    const input = { ...crowd, txPowerDbm: 120, clutterRcsM2: 1e-8, targetRcsM2: 100 };
    const meanClutter = 1e-8 * 100 * 2 * Math.PI * 1e4 * 149.896229;
    for (const weibullShape of [0.5, 1, 3]) {
      const { pd } = run(detection, { ...input, rcsConvention: "mean", weibullShape });
      expect(pd).toBeCloseTo(1e-6 ** (1 / (1 + 100 / meanClutter)), 4);
    }
  });

  it("resolves any rate in exponential clutter whose powers span twenty decades", () => {
    const wide = { cellModel: "exact", bandwidthHz: 5e6, farFieldM: 0.001, pathLossExponent: 2.5 };
    const pdAt = (falseAlarmRate) => run(detection, { ...wide, falseAlarmRate }).pd;
    // Two methods meet at this rate. The target is lost beside such echoes, so P_D is the rate.
    expect(pdAt(1e-10) / 1e-10).toBeCloseTo(1, 2);
    expect(pdAt(1e-14) / 1e-14).toBeCloseTo(1, 2);
  });

  it("is null, with a warning, at a rate too small to resolve", () => {
    const { pd, warnings } = run(detection, { weibullShape: 2, falseAlarmRate: 1e-13 });
    expect(pd).toBeNull();
    expect(warnings.map(({ code }) => code)).toEqual(["rate-too-small"]);
  });
});

/** |z|² over the noise, from scatterers placed in an exact cell under a Gaussian beam. */
function drawOutput(random, scenario, targetPower) {
  const { targetRangeM, beamwidthDeg, attenuationDbPerM, weibullShape } = scenario;
  const { lnSignal, lnNoise } = linkBudget(scenario);
  const snr = Math.exp(lnSignal - lnNoise);
  const half = 299792458 / (4 * scenario.bandwidthHz);
  const [inner, outer] = [(targetRangeM - half) ** 2, (targetRangeM + half) ** 2];
  const powers = [-Math.log(random()), snr * targetPower];
  const count = drawPoisson(random, scenario.clutterDensityPerM2 * Math.PI * (outer - inner));
  for (let index = 0; index < count; index++) {
    const rangeM = Math.sqrt(inner + random() * (outer - inner));
    const beam = 2 ** (-8 * ((360 * (random() - 0.5)) / beamwidthDeg) ** 2);
    const lossDb = 2 * attenuationDbPerM * (rangeM - targetRangeM) + scenario.clutterSuppressionDb;
    const weight = beam * (targetRangeM / rangeM) ** 4 * 10 ** (-lossDb / 10);
    powers.push(snr * weight * drawWeibull(random, weibullShape));
  }
  let [real, imaginary] = [0, 0];
  for (const power of powers) {
    const phase = 2 * Math.PI * random();
    real += Math.sqrt(power) * Math.cos(phase);
    imaginary += Math.sqrt(power) * Math.sin(phase);
  }
  return real ** 2 + imaginary ** 2;
}

const TARGETS = {
  swerling0: () => 1,
  swerling1: (random) => -Math.log(random()),
  swerling3: (random) => -Math.log(random() * random()) / 2,
};

describe("a plain simulation of the detector", () => {
  it.each([
    ["swerling0", 1],
    ["swerling3", 1],
    ["swerling0", 0.5],
    ["swerling1", 2],
    ["swerling3", 6],
  ])("agrees for %s at shape %d", (targetModel, weibullShape) => {
    const [trials, rate] = [40_000, 0.05];
    const scenario = resolveScenario({
      ...{ targetModel, weibullShape, falseAlarmRate: rate, txPowerDbm: 8, bandwidthHz: 4e7 },
      ...{ antenna: "gaussian", beamwidthDeg: 120, cellModel: "exact", attenuationDbPerM: 0.2 },
      ...{ clutterDensityPerM2: 0.02, clutterSuppressionDb: 7 },
    });
    const random = createRandom(1);
    const draw = (target) =>
      Float64Array.from({ length: trials }, () => drawOutput(random, scenario, target(random)));
    const empty = draw(() => 0).sort();
    const withTarget = draw(TARGETS[targetModel]);
    const seenAt = (share) => {
      const threshold = empty[Math.round((1 - share) * trials)];
      return withTarget.filter((output) => output > threshold).length / trials;
    };

    // The threshold is itself an estimate, so its standard error adds to that of the count.
    const { pd } = runToEnd(detection(scenario));
    const rateError = Math.sqrt((rate * (1 - rate)) / trials);
    const thresholdError = (seenAt(rate + 4 * rateError) - seenAt(rate - 4 * rateError)) / 8;
    const error = Math.hypot(thresholdError, Math.sqrt((pd * (1 - pd)) / trials));
    expect(Math.abs(seenAt(rate) - pd)).toBeLessThan(4 * error);
  });
});

describe("the suppression that P_D needs", () => {
  it.each([{}, { weibullShape: 2, clutterSuppressionDb: 50 }, { targetModel: "swerling0" }])(
    "is just enough for %o",
    (input) => {
      const { suppressionDb } = run(suppressionForPd, input);
      const pdAt = (clutterSuppressionDb) => run(detection, { ...input, clutterSuppressionDb }).pd;
      expect(pdAt(suppressionDb)).toBeGreaterThanOrEqual(0.9);
      expect(pdAt(suppressionDb - 0.01)).toBeLessThan(0.9);
    },
  );

  it("is none without clutter, and says what stands in the way when none will do", () => {
    expect(run(suppressionForPd, { clutterDensityPerM2: 0 }).suppressionDb).toBe(0);
    expect(run(suppressionForPd, { txPowerDbm: 0 }).whyNot).toMatch(/^Noise alone caps/);
    const dwarfed = { txPowerDbm: 120, targetRcsM2: 1e-6, clutterRcsM2: 1e6 };
    expect(run(suppressionForPd, dwarfed).whyNot).toMatch(/^Even 120/);
  });
});

describe("the ROC", () => {
  it("rises with the rate, stays under the clutter-free curve and meets the chosen rate", () => {
    const { withClutter, withoutClutter, pd } = run(roc, { falseAlarmRate: 3e-5 });
    expect(withClutter).toContainEqual([3e-5, pd]);
    withClutter.forEach(([rate, value], index) => {
      expect(value).toBeGreaterThan(Math.max(rate, withClutter[index - 1]?.[1] ?? 0));
      expect(value).toBeLessThan(withoutClutter[index][1]);
    });
  });
});

it("the share of good sites is right with over a thousand scatterers in the cell", () => {
  const crowded = { targetRangeM: 100, bandwidthHz: 1e7, clutterDensityPerM2: 0.115 };
  const { siteFraction } = detect({ ...crowded, clutterSuppressionDb: 40.3, txPowerDbm: 80 });
  expect(siteFraction).toBeCloseTo(0.919994, 6);
});
