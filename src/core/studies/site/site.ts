import { ClutterscopeError, type Warning } from "../../errors.ts";
import { checkOptions } from "../../scenario/check-value.ts";
import type { Scenario, ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import type { SurveyOptions } from "../../survey/read/options.ts";
import { footprintIn } from "../../survey/statistics/footprint.ts";
import {
  neighbourStatistics,
  type NeighbourStatistics,
} from "../../survey/statistics/neighbours.ts";
import type { Survey } from "../../survey/survey.ts";
import { runToEnd } from "../../math/steps.ts";
import { siteCoverage, type SiteCoverage } from "./coverage.ts";
import { resolvePlacing, type PlacingOptions } from "./placing.ts";
import { resolveSurvey, SURVEY_OPTION_KEYS, type SurveyInput } from "./survey-input.ts";
import { windowWarnings } from "./warnings.ts";

export type SiteOptions = PlacingOptions & SurveyOptions;
export type SiteResult = NeighbourStatistics & SiteCoverage;

/** Measures a site once, for any number of scenarios. */
export function measureSite(
  survey: Survey,
  placing: PlacingOptions,
): (scenario: Scenario) => SiteResult {
  if (survey.x.length === 0)
    throw new ClutterscopeError("bad-value", "The survey has no points to measure.", "survey");
  const { window, radar } = resolvePlacing(survey, placing);
  const statistics = neighbourStatistics(survey, window);
  const notes = survey.notes.map((message): Warning => ({ code: "survey-note", message }));
  const ofWindow = windowWarnings(footprintIn(survey, window));
  return (scenario) => {
    const coverage = runToEnd(siteCoverage({ survey, window, radar, scenario }));
    return { ...statistics, ...coverage, warnings: [...notes, ...ofWindow, ...coverage.warnings] };
  };
}

/** A survey's statistics, and P_DC for a target dead ahead of a radar that stands on it. */
export function site(
  survey: SurveyInput,
  scenario?: ScenarioInput,
  options: SiteOptions = {},
): SiteResult {
  checkOptions(options, ["window", "radar", "heading", ...SURVEY_OPTION_KEYS]);
  const { window, radar, heading, ...reading } = options;
  const resolved = resolveScenario(scenario);
  return measureSite(resolveSurvey(survey, reading), { window, radar, heading })(resolved);
}
