import type { Warning } from "../../errors.ts";
import type { Steps } from "../../math/steps.ts";
import {
  estimateDetection,
  MAX_DETECTION_DRAWS,
  MAX_RATE_ERROR,
} from "../../montecarlo/estimate-detection.ts";
import { formatNumber } from "../../quantity/format.ts";
import type { ThresholdRule } from "../../radar/threshold-rule.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { summedExceedance } from "../../theory/false-alarms/summed-looks.ts";

const DEFAULT_HALF_WIDTH = 0.002;

/** A P_D that the budget leaves less certain than this gets a warning, unless less was asked. */
const COARSE_HALF_WIDTH = 0.005;

/** Past this it is not given. */
const MAX_HALF_WIDTH = 0.03;

export interface SimulationOptions {
  /** The 95% half-width wanted of P_D. */
  halfWidth?: number;
  /** The draws that P_D may take, and the false-alarm rate too. */
  maxDraws?: number;
  /** Hears of the draws as they are made, so that many points can share a budget. */
  onDraws?: (draws: number) => void;
}

export interface SimulatedDetection {
  pd: number | null;
  actualFalseAlarmRate: number | null;
  /** The τ of a fixed detector in this clutter. */
  threshold?: number;
  /** The 95% half-width that P_D reached. */
  halfWidth?: number;
  warnings: Warning[];
}

const TOO_CROWDED: Warning = {
  code: "too-costly",
  message:
    "P_D is simulated for this clutter, and the range cell holds too many scatterers for that. " +
    "Use fewer looks, or a Weibull shape of 1 without clusters, which has a formula.",
};

function thresholdUnresolved(rate: number): Warning {
  return {
    code: "rate-too-small",
    message:
      `In this clutter, a simulation cannot place the fixed threshold for a false-alarm rate of ${formatNumber(rate)}. ` +
      "Raise the rate, choose a clutter map or a CFAR, or use a Weibull shape of 1 without clusters.",
  };
}

function coarse(message: string): Warning {
  return { code: "coarse-simulation", message };
}

function withoutResult(warning: Warning): SimulatedDetection {
  return { pd: null, actualFalseAlarmRate: null, warnings: [warning] };
}

/**
 * P_D and the actual false-alarm rate where clutter has no formula, always from the same seed.
 * `noiseRule` is the detector's rule in noise alone.
 */
export function* simulatedDetection(
  scenario: Scenario,
  noiseRule: ThresholdRule,
  {
    halfWidth = DEFAULT_HALF_WIDTH,
    maxDraws = MAX_DETECTION_DRAWS,
    onDraws,
  }: SimulationOptions = {},
): Steps<SimulatedDetection> {
  const { looks, falseAlarmRate } = scenario;
  const exceedance = (threshold: number, steadySum: number) =>
    summedExceedance(looks, threshold, { model: "swerling0", power: steadySum / looks });
  const estimate = yield* estimateDetection({
    scenario,
    noiseRule,
    exceedance,
    halfWidth,
    maxDraws,
    onDraws,
  });
  if (!estimate) return withoutResult(TOO_CROWDED);

  const { pd, rate, error, threshold } = estimate;
  const isRateResolved = rate > 0 && error <= MAX_RATE_ERROR * rate;
  const isTooWide = estimate.halfWidth > Math.max(MAX_HALF_WIDTH, halfWidth);
  if (noiseRule.kind === "fixed" && (isTooWide || !isRateResolved)) {
    return withoutResult(thresholdUnresolved(falseAlarmRate));
  }
  if (isTooWide) return withoutResult(TOO_CROWDED);

  const warnings: Warning[] = [];
  if (estimate.halfWidth > Math.max(COARSE_HALF_WIDTH, halfWidth)) {
    const width = formatNumber(estimate.halfWidth, 1);
    warnings.push(coarse(`P_D is simulated, and in this clutter is good only to about ±${width}.`));
  }
  if (!isRateResolved) {
    warnings.push(
      coarse(
        "The actual false-alarm rate rests on a few simulated layouts, so it is not resolved and may be " +
          "several times higher. A Weibull shape of 1 without clusters has a formula.",
      ),
    );
  }
  // A count cannot tell a tiny P_D from 0, and a target can only add to the alarms.
  return {
    pd: Math.max(pd, rate),
    actualFalseAlarmRate: rate,
    threshold,
    halfWidth: estimate.halfWidth,
    warnings,
  };
}
