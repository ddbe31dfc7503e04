import { expect, it } from "vitest";
import { lnGamma, upperGamma } from "../../math/gamma.ts";
import { logPoissonMass } from "../../math/random/poisson.ts";
import { summedExceedance } from "./summed-looks.ts";

/** Σ p_k Q(n + k, t), term by term. */
function bySeries(swerling, n, t, s) {
  const [mean, shape] = [n * s, [0, 1, n, 2, 2 * n][swerling]];
  const lnMass = (k) =>
    swerling === 0
      ? logPoissonMass(k, mean)
      : lnGamma(shape + k) -
        lnGamma(shape) -
        lnGamma(k + 1) -
        shape * Math.log1p(mean / shape) -
        k * Math.log1p(shape / mean);
  let [sum, counted] = [0, 0];
  for (let k = 0; k < Math.max(0, t - n) + 12 * Math.sqrt(t) + 60; k++) {
    const mass = Math.exp(lnMass(k));
    counted += mass;
    if (mass > 1e-40) sum += mass * upperGamma(n + k, t);
  }
  return sum + (1 - counted > 1e-9 ? 1 - counted : 0);
}

it.each([0, 1, 2, 3, 4])("Swerling %d follows its series, from faint to strong", (swerling) => {
  for (const n of [1, 2, 3, 41, 1000]) {
    for (const s of [1e-9, 0.05, 3, n < 10 ? 1200 : 10]) {
      for (const deviations of [-0.9, 0.5, 7]) {
        const t = n * (1 + s) + deviations * Math.sqrt(n * (1 + 2 * s));
        const found = summedExceedance(n, 5 * t, { model: `swerling${swerling}`, power: 5 * s }, 5);
        const exact = bySeries(swerling, n, t, s);
        expect(Math.abs(found / exact - 1), `${n} ${s} ${t}`).toBeLessThan(
          exact > 1e-3 ? 1e-6 : 1e-3,
        );
      }
    }
  }
});

it("leaves the target's own law where the noise is nothing beside it", () => {
  const at = (model) => summedExceedance(5, 4e100, { model, power: 1e100 });
  expect(at("swerling0")).toBe(1);
  expect(at("swerling1")).toBeCloseTo(upperGamma(1, 0.8), 12);
  expect(at("swerling2")).toBeCloseTo(upperGamma(5, 4), 12);
  expect(at("swerling3")).toBeCloseTo(upperGamma(2, 1.6), 12);
  expect(at("swerling4")).toBeCloseTo(upperGamma(10, 8), 12);
});
