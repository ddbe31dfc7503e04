import { describe, expect, it } from "vitest";
import { logPoissonMass } from "../../math/random/poisson.ts";
import { NO_TARGET } from "./detector.ts";
import { echoTransform } from "./echo-transform.ts";
import { mixtureDetector } from "./total-power.ts";
import { transformDetector } from "./transform-detector.ts";

function finish(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

const mixtureOf = (echoes) => finish(mixtureDetector(echoes));

/** The counts that matter, with their chances. */
function poissonCounts(mean) {
  const reach = 12 * Math.sqrt(mean) + 60;
  const stride = Math.ceil(Math.sqrt(mean) / 20);
  const counts = [];
  for (let n = Math.max(0, Math.floor(mean - reach)); n < mean + reach; n += stride)
    counts.push([n, stride * Math.exp(logPoissonMass(n, mean))]);
  return counts;
}

describe("one echo's transform", () => {
  it("is 1 − exp(−v) for exponential cross-sections", () => {
    for (let lnV = -30; lnV < 50; lnV += 0.37)
      expect(echoTransform(1)(lnV) / -Math.expm1(-Math.exp(lnV))).toBeCloseTo(1, 12);
  });

  it.each([0.3, 0.6, 2, 10])("starts and ends without a jump at shape %d", (shape) => {
    const transform = echoTransform(shape);
    for (const seam of [-22, -3])
      expect(transform(seam - 1e-13) / transform(seam)).toBeCloseTo(1, 10);
    expect(transform(40 / shape + 2 * Math.log1p(shape) + 1.9)).toBeCloseTo(1, 13);
  });
});

describe("the layout's total power", () => {
  it.each([1e-9, 0.3, 40, 1e4, 1e9])("gives the Poisson sum's tail for %d scatterers", (count) => {
    const detector = mixtureOf([{ count, power: 500 }]);
    for (const level of [2, 20, 50]) {
      const threshold = level * (1 + 500 * Math.max(count, 0.2));
      let exact = 0;
      for (const [n, chance] of poissonCounts(count))
        exact += chance * Math.exp(-threshold / (1 + 500 * n));
      expect(finish(detector.exceedance(threshold, NO_TARGET, 1)) / exact).toBeCloseTo(1, 4);
    }
  });

  it("keeps its accuracy near a rate of 1e-15 with unequal weights", () => {
    const echoes = [
      { count: 0.02, power: 1000 },
      { count: 30, power: 17 },
    ];
    let exact = 0;
    for (const [bright, brightChance] of poissonCounts(0.02))
      for (const [dim, dimChance] of poissonCounts(30))
        exact += brightChance * dimChance * Math.exp(-6e4 / (1 + 1000 * bright + 17 * dim));
    expect(exact).toBeLessThan(1e-13);
    expect(finish(mixtureOf(echoes).exceedance(6e4, NO_TARGET, 1)) / exact).toBeCloseTo(1, 4);
  });
});

describe("the two methods, which share no arithmetic,", () => {
  const echoes = Array.from({ length: 12 }, (_, index) => ({
    count: 0.05 * (index + 1),
    power: 1e5 / 2.3 ** index,
  }));

  it.each(["swerling0", "swerling1", "swerling3"])("agree on %s", (model) => {
    const mixture = mixtureOf(echoes);
    const transform = transformDetector(echoes, 1);
    for (const threshold of [30, 1e4, 1e6, 4e6]) {
      for (const power of [0, 2e4, 3e6]) {
        const [one, other] = [mixture, transform].map((detector) =>
          finish(detector.exceedance(threshold, { model, power }, 1)),
        );
        expect(one / other).toBeCloseTo(1, 3);
      }
    }
  });
});
