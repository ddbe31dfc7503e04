import { expect, test } from "vitest";
import { cellIntegral } from "../../../fixtures/cell-integral.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { lnAntennaGain } from "./antenna.ts";
import { cellWeights } from "./cell-weights.ts";

test("the paper's cell is one patch", () => {
  const { lnWeights, areasM2 } = cellWeights(resolveScenario());
  expect([...lnWeights]).toEqual([0]);
  expect(areasM2[0]).toBeCloseTo(2 * Math.PI * 10 * 1.49896229, 10);
});

test.each([
  { antenna: "gaussian", beamwidthDeg: 20 },
  { antenna: "array", arrayElements: 7 },
  { antenna: "sector", cellModel: "gaussian", bandwidthHz: 2e7, attenuationDbPerM: 0.5 },
  { antenna: "gaussian", cellModel: "gaussian", pathLossExponent: 4 },
  { antenna: "array", arrayElements: 2, cellModel: "exact", bandwidthHz: 1e6, farFieldM: 0.1 },
])("the patches integrate like brute force for %j", (given) => {
  const scenario = resolveScenario(given);
  const { lnWeights, areasM2 } = cellWeights(scenario);
  expect(lnWeights.length).toBeLessThan(400);
  expect(Math.min(...areasM2)).toBeGreaterThan(0);
  const integral = cellIntegral(scenario);
  for (const lnStrength of [-20, 1, 25]) {
    // A steady scatterer's masking chance, which bends more sharply than that of any Weibull shape.
    const masking = (lnWeight) => -Math.expm1(-Math.exp(lnStrength + lnWeight));
    const sum = areasM2.reduce((total, area, node) => total + area * masking(lnWeights[node]), 0);
    expect(Math.abs(sum / integral(masking) - 1)).toBeLessThan(1e-6);
  }
});

test("each pattern has its stated shape", () => {
  const gain = (given, degrees) =>
    Math.exp(lnAntennaGain(resolveScenario(given))((degrees * Math.PI) / 180));
  expect(gain({}, 180)).toBe(1);
  expect([29, -31, 350].map((at) => gain({ antenna: "sector" }, at))).toEqual([1, 0, 1]);
  expect(gain({ antenna: "gaussian" }, -30)).toBeCloseTo(1 / 4, 12);
  const pair = { antenna: "array", arrayElements: 2 };
  expect([0, 180].map((at) => gain(pair, at))).toEqual([1, 0]);
  expect(gain(pair, 30)).toBeCloseTo(1 / 4, 12);
});
