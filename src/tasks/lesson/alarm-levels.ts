import { ClutterscopeError } from "../../core/errors.ts";
import { fromDecibels, toDecibels } from "../../core/math/units.ts";
import { evenlySpaced, type Span } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { clutterScaleM2, totalSuppressionDb } from "../../core/radar/link-budget.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { detectionCoverage } from "../../core/theory/coverage.ts";
import {
  shadowedTargetOf,
  thresholdFor,
} from "../../core/theory/false-alarms/detection-probability.ts";
import { NO_TARGET, type Detector, type Target } from "../../core/theory/false-alarms/detector.ts";
import { unresolved } from "../../core/studies/detection/detection-warnings.ts";
import { scenarioDetector } from "../../core/studies/detection/scenario-detector.ts";

const LEVEL_EDGES = 171;

/** The share of looks, per decibel, that have each received power. */
export type Levels = [overNoiseDb: number, sharePerDb: number][];

export interface AlarmLevels {
  withoutTarget: Levels;
  withTarget: Levels;
  /** The threshold that gives `falseAlarmRate`, and the target's mean echo, over the noise. */
  thresholdDb: number;
  echoDb: number;
  /** The same for the scale of one scatterer's echo, after suppression. */
  clutterDb: number;
  pd: number;
  pdc: number;
}

function resolved(value: number | null, detector: Detector, scenario: Scenario): number {
  if (value !== null) return value;
  throw new ClutterscopeError("bad-input", unresolved(detector, scenario.falseAlarmRate).message);
}

/** What one look hears with and without the target, and where a fixed threshold must stand. */
export function* alarmLevels(request: { scenario: Scenario; spanDb: Span }): Steps<AlarmLevels> {
  const { spanDb } = request;
  const scenario: Scenario = { ...request.scenario, detector: "fixed", looks: 1 };
  const detector = yield* scenarioDetector(scenario);
  const target = shadowedTargetOf(scenario);

  function* shareAbove(levelDb: number, source: Target): Steps<number> {
    const share = yield* detector.exceedance(fromDecibels(levelDb), source, 1);
    return resolved(share, detector, scenario);
  }

  function* levelsOf(source: Target): Steps<Levels> {
    const levels: Levels = [];
    let last: { edgeDb: number; above: number } | undefined;
    for (const edgeDb of evenlySpaced(spanDb, LEVEL_EDGES)) {
      const above = yield* shareAbove(edgeDb, source);
      if (last) {
        const widthDb = edgeDb - last.edgeDb;
        levels.push([edgeDb - widthDb / 2, Math.max(0, last.above - above) / widthDb]);
      }
      last = { edgeDb, above };
    }
    return levels;
  }

  const threshold = yield* thresholdFor(detector, scenario.falseAlarmRate);
  const thresholdDb = toDecibels(resolved(threshold, detector, scenario));
  return {
    withoutTarget: yield* levelsOf(NO_TARGET),
    withTarget: yield* levelsOf(target),
    thresholdDb,
    echoDb: toDecibels(target.power),
    clutterDb:
      toDecibels((target.power * clutterScaleM2(scenario)) / scenario.targetRcsM2) -
      totalSuppressionDb(scenario),
    pd: yield* shareAbove(thresholdDb, target),
    pdc: detectionCoverage(scenario),
  };
}
