import { useMemo } from "react";
import { useShallow } from "zustand/shallow";
import { withinHalfTurn } from "../../../core/math/units.ts";
import type { SiteRequest } from "../../../core/studies/site/request.ts";
import {
  centralPlacement,
  type Placement,
  type Survey,
  type SurveyWindow,
} from "../../../core/survey/survey.ts";
import { changeSettings, useDocument, useScenario } from "../../state/document-store.ts";
import { changePlan, currentPlan, usePlan } from "../../state/plan.ts";
import {
  askedWindow,
  boundsOf,
  edgesCross,
  shownSurvey,
  windowOf,
} from "../../state/shown-survey.ts";
import { chosenIn, useChosenRadar } from "./editor/chosen-radar.ts";
import { useShownSurvey } from "./samples.ts";

export { boundsOf, edgesCross };

export interface Site {
  survey: Survey;
  window: SurveyWindow;
  /** The plan's chosen radar. If the plan has none, one in the middle of the window. */
  radar: Placement;
}

export function useAskedWindow(survey: Survey | undefined): SurveyWindow | undefined {
  return useDocument(useShallow(({ settings }) => survey && askedWindow(survey, settings)));
}

/** The site on show. Each part keeps its identity until it changes. Undefined while a sample loads. */
export function useSite(): Site | undefined {
  const { survey } = useShownSurvey();
  const window = useDocument(useShallow(({ settings }) => survey && windowOf(survey, settings)));

  const plan = usePlan();
  const index = useChosenRadar((chosen) => chosenIn(plan, chosen));
  const { x, y, headingDeg } = plan.radars[index] ?? centralPlacement(window ?? [0, 0, 0, 0]);
  const radar = useMemo(() => ({ x, y, headingDeg }), [x, y, headingDeg]);

  return useMemo(() => survey && window && { survey, window, radar }, [survey, window, radar]);
}

/** Moves the plan's chosen radar, and adds it if there is none. */
export function moveRadar(changes: Partial<Placement>): void {
  const document = useDocument.getState();
  const survey = shownSurvey(document);
  if (!survey) return;
  const plan = currentPlan();
  const index = chosenIn(plan);
  const was = plan.radars[index] ?? centralPlacement(windowOf(survey, document.settings));
  const { x = was.x, y = was.y, headingDeg = was.headingDeg } = changes;
  const radar = { x, y, headingDeg: withinHalfTurn(headingDeg) };
  changePlan({ ...plan, radars: plan.radars.toSpliced(index, 1, radar) });
}

export function changeWindow([x0, y0, x1, y1]: SurveyWindow): void {
  changeSettings({ "site.x0": x0, "site.y0": y0, "site.x1": x1, "site.y1": y1 });
}

/** What every task on a site takes. */
export function useSiteRequest(site: Site): SiteRequest {
  const scenario = useScenario();
  return useMemo(() => ({ ...site, scenario }), [site, scenario]);
}
