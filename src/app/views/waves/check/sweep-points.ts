import type { Settings } from "../../../../core/document/settings/index.ts";
import { evenlySpaced, toDigits, type Span } from "../../../../core/math/spacing.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { fullwaveFit } from "../../../../core/studies/fullwave/rules.ts";

export type SweptKey = Settings["waves.sweep"];

const DENSITIES_PER_M2 = [0.002, 0.005, 0.01, 0.02, 0.05, 0.1];

/** Up to the widest band that a pulse can have. */
const PERCENTS_OF_CARRIER = [5, 7.5, 12.5, 20, 30, 40];

/** Beyond the far-field radius. They scale with the wavelength, which sets a scene's cost. */
const DEPTHS_AT_1_GHZ_M = [1, 2, 4, 6, 8, 11];

const VALUES: Record<SweptKey, (scenario: Scenario) => number[]> = {
  clutterDensityPerM2: () => DENSITIES_PER_M2,
  bandwidthHz: ({ carrierHz }) => PERCENTS_OF_CARRIER.map((percent) => (percent / 100) * carrierHz),
  targetRangeM: ({ carrierHz, farFieldM }) =>
    DEPTHS_AT_1_GHZ_M.map((depthM) => toDigits(farFieldM + (depthM * 1e9) / carrierHz, 3)),
};

const CURVE_POINTS = 25;

interface SweepPlan {
  /** The scenarios that the check covers, in rising order, and what a scene of each takes. */
  points: Scenario[];
  secondsPerScene: number[];
  /** The values that it does not cover. */
  leftOut: number[];
}

export function planSweep(scenario: Scenario, key: SweptKey): SweepPlan {
  const plan: SweepPlan = { points: [], secondsPerScene: [], leftOut: [] };
  for (const value of VALUES[key](scenario)) {
    const point = { ...scenario, [key]: value };
    const fit = fullwaveFit(point);
    if (fit.fits) {
      plan.points.push(point);
      plan.secondsPerScene.push(fit.secondsPerScene);
    } else plan.leftOut.push(value);
  }
  return plan;
}

export function spanOf(points: readonly Scenario[], key: SweptKey): Span {
  const values = points.map((point) => point[key]);
  const scale = key === "targetRangeM" ? "linear" : "log";
  return { min: Math.min(...values), max: Math.max(...values), scale };
}

/** Scenarios from a sweep's first point to its last, close enough for a smooth line. */
export function curveThrough(points: readonly Scenario[], key: SweptKey): Scenario[] {
  const [first] = points;
  if (!first) return [];
  const values = evenlySpaced(spanOf(points, key), CURVE_POINTS);
  return values.map((value) => ({ ...first, [key]: value }));
}
