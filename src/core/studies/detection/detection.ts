import type { Warning } from "../../errors.ts";
import type { Steps } from "../../math/steps.ts";
import { fromDecibels } from "../../math/units.ts";
import { isOutOfReach } from "../../radar/mount.ts";
import type { ThresholdRule } from "../../radar/threshold-rule.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { adaptiveResponse } from "../../theory/false-alarms/adaptive-detectors.ts";
import { cellEchoes } from "../../theory/false-alarms/cell-echoes.ts";
import {
  shadowedTargetOf,
  targetOf,
  thresholdFor,
} from "../../theory/false-alarms/detection-probability.ts";
import type { Detector } from "../../theory/false-alarms/detector.ts";
import { noiseDetector } from "../../theory/false-alarms/in-noise.ts";
import { quickMeanOverGains } from "../../theory/false-alarms/target-gains.ts";
import { mixtureDetector } from "../../theory/false-alarms/total-power.ts";
import { detectionCost, isSingleFixedLook } from "./detection-cost.ts";
import { detectorWarnings, unresolved } from "./detection-warnings.ts";
import { scenarioDetector } from "./scenario-detector.ts";
import { simulatedDetection, type SimulationOptions } from "./simulated-detection.ts";

export { requiredSnrDb } from "../../theory/false-alarms/in-noise.ts";

export type DetectionOptions = SimulationOptions;

interface Outcome {
  /** P_D at the scenario's false-alarm rate, or null with a warning. */
  pd: number | null;
  /** The chance of an alarm with no target, over all layouts. */
  actualFalseAlarmRate: number | null;
  /** The τ of a fixed detector in this clutter, over one look's noise. */
  threshold?: number;
  /** The 95% half-width of a simulated P_D. */
  halfWidth?: number;
  warnings: Warning[];
}

export interface DetectionAtRate extends Outcome {
  method: "formula" | "simulated";
  pdWithoutClutter: number;
}

/** P_D with this detector in noise alone. */
export function pdWithoutClutter(scenario: Scenario): number {
  return isOutOfReach(scenario) ? 0 : noiseDetector(scenario).pdOf(targetOf(scenario));
}

/** P_D with the clutter's echoes all suppressed. Its shadows stay. */
export function pdInShadows(scenario: Scenario): number {
  if (isOutOfReach(scenario)) return 0;
  return quickMeanOverGains(shadowedTargetOf(scenario), noiseDetector(scenario).pdOf);
}

function* fixedOutcome(detector: Detector, scenario: Scenario, gain = 1): Steps<Outcome> {
  const rate = scenario.falseAlarmRate;
  const threshold = yield* thresholdFor(detector, rate, gain);
  if (threshold === null)
    return { pd: null, actualFalseAlarmRate: null, warnings: [unresolved(detector, rate)] };
  const pd = yield* detector.exceedance(threshold, shadowedTargetOf(scenario), gain);
  const warnings = pd === null ? [unresolved(detector, rate)] : [];
  return { pd, actualFalseAlarmRate: rate, threshold, warnings };
}

function* outcomeOf(scenario: Scenario, options: DetectionOptions): Steps<Outcome> {
  const { rule, pdOf } = noiseDetector(scenario);
  if (scenario.clutterDensityPerM2 === 0) {
    return {
      pd: pdOf(targetOf(scenario)),
      actualFalseAlarmRate: scenario.falseAlarmRate,
      ...(rule.kind === "fixed" && { threshold: rule.threshold }),
      warnings: [],
    };
  }
  const cost = detectionCost(scenario);
  if (cost === "simulated") return yield* simulatedDetection(scenario, rule, options);
  if (rule.kind === "fixed") {
    const detector = yield* cost === "slow" && isSingleFixedLook(scenario)
      ? scenarioDetector(scenario)
      : mixtureDetector(cellEchoes(scenario), scenario.looks, scenario.falseAlarmRate);
    return yield* fixedOutcome(detector, scenario);
  }
  const response = yield* adaptiveResponse(scenario, rule, cellEchoes(scenario));
  return { ...response(shadowedTargetOf(scenario)), warnings: [] };
}

function completed(scenario: Scenario, outcome: Outcome): DetectionAtRate {
  const isSeen = !isOutOfReach(scenario);
  const warnings = [
    ...outcome.warnings,
    ...detectorWarnings(scenario, outcome.actualFalseAlarmRate),
  ];
  return {
    ...outcome,
    pd: isSeen ? outcome.pd : 0,
    method: isSeen && detectionCost(scenario) === "simulated" ? "simulated" : "formula",
    pdWithoutClutter: pdWithoutClutter(scenario),
    warnings: isSeen ? warnings : [],
  };
}

/** P_D and the actual false-alarm rate, for any detector in any clutter. */
export function* detection(
  scenario: Scenario,
  options: DetectionOptions = {},
): Steps<DetectionAtRate> {
  // P_D is 0 out of reach, and the rate alone is not worth a simulation.
  if (isOutOfReach(scenario) && detectionCost(scenario) === "simulated")
    return completed(scenario, { pd: 0, actualFalseAlarmRate: null, warnings: [] });
  return completed(scenario, yield* outcomeOf(scenario, options));
}

/** Another false-alarm rate, or more suppression than the scenario's. */
type Change = Partial<Pick<Scenario, "falseAlarmRate" | "clutterSuppressionDb">>;

/** `detection` for many changes to one scenario. A slow formula reads the clutter once. */
export function* detectionsLike(
  scenario: Scenario,
  options: DetectionOptions = {},
): Steps<(change: Change) => Steps<DetectionAtRate>> {
  if (!isSingleFixedLook(scenario) || detectionCost(scenario) !== "slow")
    return (change) => detection({ ...scenario, ...change }, options);
  const detector = yield* scenarioDetector(scenario);
  return function* (change) {
    const changed = { ...scenario, ...change };
    const gain = fromDecibels(scenario.clutterSuppressionDb - changed.clutterSuppressionDb);
    return completed(changed, yield* fixedOutcome(detector, changed, gain));
  };
}

/** How the scenario's detector sets τ, or null if a fixed threshold cannot be resolved. */
export function* thresholdRule(scenario: Scenario): Steps<ThresholdRule | null> {
  if (scenario.detector !== "fixed") return noiseDetector(scenario).rule;
  const { threshold } = yield* outcomeOf(scenario, {});
  return threshold === undefined ? null : { kind: "fixed", threshold };
}
