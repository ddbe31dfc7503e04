import { expect, test } from "vitest";
import { blockedStretch, fresnelRadiusM, stripGain } from "../../clutter/blockers.ts";
import { SPEED_OF_LIGHT } from "../../math/units.ts";
import { cellWeights } from "../../radar/cell-weights.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { gainLaw, gainRule, shadowedWeights, shadowFigures } from "./law.ts";

const meanOf = ({ lnGains, chances }, f) =>
  chances.reduce((sum, chance, index) => sum + chance * f(lnGains[index]), 0);

/** Campbell's theorem, by the midpoint rule: ρ ∬ f(ln |t|⁴) ds dy. */
function overBlockers(scenario, f) {
  const { clutterWidthM: widthM, targetRangeM: pathM } = scenario;
  const wavelengthM = SPEED_OF_LIGHT / scenario.carrierHz;
  const cellM = SPEED_OF_LIGHT / (2 * scenario.bandwidthHz);
  const [fromM, toM] = blockedStretch(scenario);
  const [rows, columns] = [100, 1000];
  let sum = 0;
  for (let row = 0.5; row < rows; row++) {
    const alongM = fromM + ((toM - fromM) * row) / rows;
    const reachM = widthM / 2 + 6 * fresnelRadiusM(alongM, pathM, wavelengthM);
    for (let column = 0.5; column < columns; column++) {
      const besideM = (reachM * column) / columns;
      const gain = stripGain({ widthM, alongM, besideM, pathM, wavelengthM, cellM });
      sum += 2 * reachM * f(Math.log(gain));
    }
  }
  return (scenario.clutterDensityPerM2 * (toM - fromM) * sum) / (rows * columns);
}

const scene = (carrierHz, targetRangeM, clutterWidthM, clutterDensityPerM2) =>
  resolveScenario({ carrierHz, targetRangeM, clutterWidthM, clutterDensityPerM2, farFieldM: 1 });

test.each([
  ["one blocker in a million", scene(24e9, 5, 0.3, 1.5e-7)],
  ["a room", scene(60e9, 6, 0.5, 0.3)],
  ["a forest", scene(0.4e9, 100, 0.3, 0.08)],
  ["millions of stalks", scene(1e9, 2000, 1e-4, 10)],
  ["thousands of walls", scene(10e9, 2000, 1, 1)],
])("the law has Campbell's mean and variance for %s", (_, scenario) => {
  const mean = overBlockers(scenario, (x) => x);
  const variance = overBlockers(scenario, (x) => x * x);
  for (const law of [gainLaw(scenario), gainRule(scenario)]) {
    expect(meanOf(law, () => 1)).toBeCloseTo(1, 9);
    expect(meanOf(law, (x) => x) / mean).toBeCloseTo(1, 2);
    expect(meanOf(law, (x) => (x - mean) ** 2) / variance).toBeCloseTo(1, 1);
  }
});

test("the atom is the chance of no blocker, and is the median where it is over half", () => {
  const scenario = scene(60e9, 6, 0.5, 0.03);
  expect(gainLaw(scenario).clearChance).toBeCloseTo(Math.exp(-overBlockers(scenario, () => 1)), 3);
  expect(shadowFigures(scenario).medianLossDb).toBe(0);
  expect(shadowFigures(scene(60e9, 6, 0, 0.03))).toEqual({ medianLossDb: 0, deepFadeChance: 0 });
});

test("spreading keeps the cell's area, and multiplies its mean power by the mean gain", () => {
  const scenario = { ...scene(60e9, 6, 0.5, 0.3), cellModel: "exact", antenna: "gaussian" };
  const sum = ({ lnWeights, areasM2 }, f) => meanOf({ lnGains: lnWeights, chances: areasM2 }, f);
  const ratio = (f) => sum(shadowedWeights(scenario), f) / sum(cellWeights(scenario), f);
  expect(ratio(() => 1)).toBeCloseTo(1, 9);
  expect(ratio(Math.exp)).toBeCloseTo(Math.exp(overBlockers(scenario, Math.expm1)), 3);
});
