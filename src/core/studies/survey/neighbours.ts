import { neighbourStatistics } from "../../survey/statistics/neighbours.ts";
import type { Points } from "../../survey/statistics/points.ts";
import type { SurveyWindow } from "../../survey/survey.ts";

export function surveyNeighbours(request: { survey: Points; window: SurveyWindow }) {
  return neighbourStatistics(request.survey, request.window);
}
