import { DEFAULT_SETTINGS, type Settings } from "../../core/document/settings/index.ts";
import { UNPLACED } from "../../core/document/settings/site.ts";
import type { Survey } from "../../core/survey/survey.ts";
import { useDocument } from "./document-store.ts";

export type SampleKind = Settings["site.sample"];

function replaceSurvey(survey: Survey | null, sample: SampleKind): void {
  useDocument.setState(({ settings }) => ({
    survey,
    settings: { ...settings, ...UNPLACED, "site.sample": sample },
  }));
}

export function showSurvey(survey: Survey): void {
  replaceSurvey(survey, DEFAULT_SETTINGS["site.sample"]);
}

export function showSample(kind: SampleKind): void {
  replaceSurvey(null, kind);
}
