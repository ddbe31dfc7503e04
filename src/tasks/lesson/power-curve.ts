import { evenlySpaced, type Span } from "../../core/math/spacing.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { detectionCoverage, noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { saturationPowerDbm } from "../../core/theory/corollaries.ts";
import { powerLevels, type PowerLevels } from "../design/power-levels.ts";
import { withoutNoise } from "../advice/limit.ts";

const POINTS = 161;

export interface PowerCurve {
  pdc: number;
  /** What P_DC tends to as the power grows. */
  ceiling: number;
  saturationPowerDbm: number;
  levels: PowerLevels;
  withClutter: [powerDbm: number, pdc: number][];
  withoutClutter: [powerDbm: number, pdc: number][];
}

/** P_DC against transmitted power, with the clutter and without it. */
export function powerCurve({ scenario, span }: { scenario: Scenario; span: Span }): PowerCurve {
  const curveOf = (coverage: (scenario: Scenario) => number) =>
    evenlySpaced(span, POINTS).map((txPowerDbm): [number, number] => [
      txPowerDbm,
      coverage({ ...scenario, txPowerDbm }),
    ]);
  return {
    pdc: detectionCoverage(scenario),
    ceiling: detectionCoverage(withoutNoise(scenario)),
    saturationPowerDbm: saturationPowerDbm(scenario),
    levels: powerLevels(scenario),
    withClutter: curveOf(detectionCoverage),
    withoutClutter: curveOf(noiseOnlyCoverage),
  };
}
