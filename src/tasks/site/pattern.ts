import type { Steps } from "../../core/math/steps.ts";
import { measureRcs, type MeasuredRcs } from "../../core/studies/site/measured-rcs.ts";
import {
  pointPattern,
  type PatternRequest,
  type PointPattern,
} from "../../core/survey/statistics/pattern.ts";
import type { Survey } from "../../core/survey/survey.ts";

export interface SitePatternRequest extends PatternRequest {
  survey: Survey;
}

export interface SitePattern extends PointPattern {
  name: string;
  rcs: MeasuredRcs | null;
}

/** All that a survey says of its clutter: how the points lie, and how strong they are. */
export function* sitePattern(request: SitePatternRequest): Steps<SitePattern> {
  const { survey, window } = request;
  return { ...(yield* pointPattern(request)), name: survey.name, rcs: measureRcs(survey, window) };
}
