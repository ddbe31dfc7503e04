import gamma from "@stdlib/math-base-special-gamma";
import { visitPanel } from "../math/quadrature.ts";
import { clutterScaleM2 } from "../radar/link-budget.ts";
import { rangeCellWidthM } from "../radar/range-cell.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { coherentCoverageByGain } from "./coherent/coverage.ts";
import { noiseOnlyCoverage } from "./coverage.ts";
import { gainRule, shadowedWeights } from "./shadow/law.ts";
import { meanOverGain } from "./shadow/target-average.ts";

/** On each side of the integrand's kink. */
const PANELS = 16;

/** σ̄. In two dimensions the clutter's RCS in m² is read as an echo width in m. */
function meanEchoWidthM(scenario: Scenario): number {
  return clutterScaleM2(scenario) * gamma(1 + 1 / scenario.weibullShape);
}

/** b. A large conducting cylinder's echo width is π times its radius. */
function cylinderWidthM(scenario: Scenario): number {
  return (2 * meanEchoWidthM(scenario)) / Math.PI;
}

/**
 * Ω: the mean power of the echoes that bounce off two cylinders, in unshadowed scatterers at the
 * target's range. Pairs with one sum of ranges, r_t (1 + x²), are integrated in closed form, as
 * docs/waves/experiments.md derives.
 */
export function doubleBounces(scenario: Scenario): number {
  const { targetRangeM, farFieldM, clutterDensityPerM2: density } = scenario;
  const widthM = cylinderWidthM(scenario);
  const nearest = farFieldM / targetRangeM;

  let integral = 0;
  function add(x: number, weight: number): void {
    const spread = Math.asin(1 - (2 * Math.max(nearest, x * x)) / (1 + x * x));
    integral += (2 * weight * spread) / (1 - x * x + widthM / targetRangeM);
  }
  const first = Math.sqrt(Math.max(0, 2 * nearest - 1));
  const kink = Math.sqrt(nearest);
  for (const [from, to] of [
    [first, kink],
    [kink, 1],
  ] as const) {
    const step = (to - from) / PANELS;
    for (let panel = 0; panel < PANELS; panel++)
      visitPanel(from + panel * step, from + (panel + 1) * step, add);
  }

  const unblocked = Math.exp(-2 * density * widthM * (targetRangeM - farFieldM));
  const cellM = rangeCellWidthM(scenario.bandwidthHz);
  const pairs = 8 * (density * targetRangeM) ** 2 * meanEchoWidthM(scenario) * cellM;
  return pairs * unblocked * integral;
}

/**
 * P_DC among conducting cylinders in a plane: the coherent theory, with the cylinders' shadows and
 * double bounces. Ours. The scenario is one that the full-wave check covers.
 */
export function waveCoverage(scenario: Scenario): number {
  const cylinders: Scenario = {
    ...scenario,
    pathLossExponent: 1,
    cellModel: "gaussian",
    clutterSum: "coherent",
    clutterWidthM: cylinderWidthM(scenario),
    clutterHeightM: null,
  };
  if (scenario.clutterDensityPerM2 === 0) return noiseOnlyCoverage(cylinders);
  const strength = (scenario.thresholdRatio * meanEchoWidthM(scenario)) / scenario.targetRcsM2;
  const bouncedPower = doubleBounces(scenario) * strength;
  const byGain = coherentCoverageByGain(cylinders, shadowedWeights(cylinders), bouncedPower);
  return meanOverGain(gainRule(cylinders), byGain);
}
