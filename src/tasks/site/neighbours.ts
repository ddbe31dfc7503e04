import { neighbourStatistics } from "../../core/survey/statistics/neighbours.ts";
import type { Points } from "../../core/survey/statistics/points.ts";
import type { SurveyWindow } from "../../core/survey/survey.ts";

export function surveyNeighbours(request: { survey: Points; window: SurveyWindow }) {
  return neighbourStatistics(request.survey, request.window);
}
