// The survey that the Site view shows, and its window.
import { create } from "zustand";
import type { UserDocument } from "../../core/document/document.ts";
import type { Settings } from "../../core/document/settings/index.ts";
import { boundingBox, type Survey, type SurveyWindow } from "../../core/survey/survey.ts";

export type SampleKind = Settings["site.sample"];

export interface Sample {
  survey?: Survey;
  error?: string;
}

/** Each sample is generated once, so that every card holds the same survey. */
export const useSamples = create<Partial<Record<SampleKind, Sample>>>(() => ({}));

/** The user's survey, or else the chosen sample. Undefined while that is being made. */
export function shownSurvey(
  { survey, settings }: UserDocument,
  samples = useSamples.getState(),
): Survey | undefined {
  return survey ?? samples[settings["site.sample"]]?.survey;
}

/** Where a survey with no points is taken to lie: a blank sheet, the size of a room. */
const BLANK_BOUNDS: SurveyWindow = [0, 0, 10, 10];

const bounds = new WeakMap<Survey, SurveyWindow>();

export function boundsOf(survey: Survey): SurveyWindow {
  if (survey.x.length === 0) return BLANK_BOUNDS;
  const box = bounds.get(survey) ?? boundingBox(survey);
  bounds.set(survey, box);
  return box;
}

/** The window as it was set. A link or an emptied box can make its edges cross. */
export function askedWindow(survey: Survey, settings: Settings): SurveyWindow {
  const [left, bottom, right, top] = boundsOf(survey);
  return [
    settings["site.x0"] ?? left,
    settings["site.y0"] ?? bottom,
    settings["site.x1"] ?? right,
    settings["site.y1"] ?? top,
  ];
}

export function edgesCross([x0, y0, x1, y1]: SurveyWindow): boolean {
  return x0 > x1 || y0 > y1;
}

/** The window in force. */
export function windowOf(survey: Survey, settings: Settings): SurveyWindow {
  const asked = askedWindow(survey, settings);
  return edgesCross(asked) ? boundsOf(survey) : asked;
}
