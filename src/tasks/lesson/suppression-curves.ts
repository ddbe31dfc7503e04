import { fromDecibels } from "../../core/math/units.ts";
import { evenlySpaced, type Span } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { detectionCoverage } from "../../core/theory/coverage.ts";
import {
  detectionProbability,
  targetOf,
} from "../../core/theory/false-alarms/detection-probability.ts";
import { scenarioDetector } from "../../core/studies/detection/scenario-detector.ts";

const CURVE_POINTS = 101;

export type SuppressionCurves = Record<"pd" | "pdc", [decibels: number, chance: number | null][]>;

/** P_D and P_DC across a span of clutter suppression. The scenario's own is ignored. */
export function* suppressionCurves(request: {
  scenario: Scenario;
  span: Span;
}): Steps<SuppressionCurves> {
  const { scenario, span } = request;
  const detector = yield* scenarioDetector({ ...scenario, clutterSuppressionDb: 0 });
  const target = targetOf(scenario);
  const curves: SuppressionCurves = { pd: [], pdc: [] };
  for (const decibels of evenlySpaced(span, CURVE_POINTS)) {
    const gain = fromDecibels(-decibels);
    const pd = yield* detectionProbability(detector, target, scenario.falseAlarmRate, gain);
    curves.pd.push([decibels, pd]);
    curves.pdc.push([decibels, detectionCoverage({ ...scenario, clutterSuppressionDb: decibels })]);
  }
  return curves;
}
