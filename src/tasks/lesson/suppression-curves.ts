import { evenlySpaced, type Span } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { detectionCoverage } from "../../core/theory/coverage.ts";
import { detectionsLike } from "../../core/studies/detection/detection.ts";

const CURVE_POINTS = 101;

export type SuppressionCurves = Record<"pd" | "pdc", [decibels: number, chance: number | null][]>;

/** P_D and P_DC across a span of clutter suppression. The scenario's own is ignored. */
export function* suppressionCurves(request: {
  scenario: Scenario;
  span: Span;
}): Steps<SuppressionCurves> {
  const { scenario, span } = request;
  const detectionAt = yield* detectionsLike({ ...scenario, clutterSuppressionDb: 0 });
  const curves: SuppressionCurves = { pd: [], pdc: [] };
  for (const decibels of evenlySpaced(span, CURVE_POINTS)) {
    const { pd } = yield* detectionAt({ clutterSuppressionDb: decibels });
    curves.pd.push([decibels, pd]);
    curves.pdc.push([decibels, detectionCoverage({ ...scenario, clutterSuppressionDb: decibels })]);
  }
  return curves;
}
