import { useMemo } from "react";
import type { SiteRequest } from "../../../core/studies/site/request.ts";
import {
  boundingBox,
  centralPlacement,
  type Placement,
  type Survey,
  type SurveyWindow,
} from "../../../core/survey/survey.ts";
import { changeSettings, useScenario, useSetting } from "../../state/document-store.ts";
import { useShownSurvey } from "./samples.ts";

export interface Site {
  survey: Survey;
  window: SurveyWindow;
  radar: Placement;
}

const bounds = new WeakMap<Survey, SurveyWindow>();

export function boundsOf(survey: Survey): SurveyWindow {
  const box = bounds.get(survey) ?? boundingBox(survey);
  bounds.set(survey, box);
  return box;
}

/** The window as it was set. A link or an emptied box can make its edges cross. */
export function useAskedWindow(survey: Survey | undefined): SurveyWindow | undefined {
  const x0 = useSetting("site.x0");
  const y0 = useSetting("site.y0");
  const x1 = useSetting("site.x1");
  const y1 = useSetting("site.y1");
  return useMemo(() => {
    if (!survey) return undefined;
    const [left, bottom, right, top] = boundsOf(survey);
    return [x0 ?? left, y0 ?? bottom, x1 ?? right, y1 ?? top];
  }, [survey, x0, y0, x1, y1]);
}

export function edgesCross([x0, y0, x1, y1]: SurveyWindow): boolean {
  return x0 > x1 || y0 > y1;
}

/** The site on show. Each part keeps its identity until it changes. Undefined while a sample loads. */
export function useSite(): Site | undefined {
  const { survey } = useShownSurvey();
  const asked = useAskedWindow(survey);
  const window = survey && asked && edgesCross(asked) ? boundsOf(survey) : asked;

  const centre = window && centralPlacement(window);
  const x = useSetting("site.radarX") ?? centre?.x ?? 0;
  const y = useSetting("site.radarY") ?? centre?.y ?? 0;
  const headingDeg = useSetting("site.heading");
  const radar = useMemo(() => ({ x, y, headingDeg }), [x, y, headingDeg]);

  return useMemo(() => survey && window && { survey, window, radar }, [survey, window, radar]);
}

/** The same direction, from −180° to 180°. */
function withinHalfTurn(degrees: number): number {
  return Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);
}

export function moveRadar({ x, y, headingDeg }: Partial<Placement>): void {
  changeSettings({
    ...(x !== undefined && { "site.radarX": x }),
    ...(y !== undefined && { "site.radarY": y }),
    ...(headingDeg !== undefined && { "site.heading": withinHalfTurn(headingDeg) }),
  });
}

export function changeWindow([x0, y0, x1, y1]: SurveyWindow): void {
  changeSettings({ "site.x0": x0, "site.y0": y0, "site.x1": x1, "site.y1": y1 });
}

/** What every task on a site takes. */
export function useSiteRequest(site: Site): SiteRequest {
  const scenario = useScenario();
  return useMemo(() => ({ ...site, scenario }), [site, scenario]);
}
