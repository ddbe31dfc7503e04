import { mean } from "d3-array";
import type { Warning } from "../../errors.ts";
import type { Steps } from "../../math/steps.ts";
import { simulateCell } from "../../montecarlo/site-cell.ts";
import { clutterScaleM2, linkBudget } from "../../radar/link-budget.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { pointsInside } from "../../survey/statistics/points.ts";
import { areaOf } from "../../survey/survey.ts";
import { scattererFactor } from "../../theory/scatterer-factor.ts";
import { cellFormula } from "../../theory/site-cell.ts";
import type { Coverage } from "../coverage/checked-coverage.ts";
import { coverageSteps } from "../coverage/coverage.ts";
import { shadowWarnings } from "../coverage/shadow-warnings.ts";
import { validityWarnings } from "../coverage/validity.ts";
import { fittedRcs, measureRcs, rcsInside } from "./measured-rcs.ts";
import { hasLayoutFormula, type SiteRequest } from "./request.ts";
import { surroundingsOf } from "./surroundings.ts";
import { placementWarnings, ROUGH_RCS_FIT, SITE_TOO_COSTLY } from "./warnings.ts";

/** The scenario with unclustered Poisson clutter, of the density and RCS that the window holds. */
export function poissonScenario({
  survey,
  window,
  scenario,
}: Omit<SiteRequest, "radar">): Scenario {
  const clutterDensityPerM2 = pointsInside(survey, window).x.length / areaOf(window);
  const rcs = measureRcs(survey, window);
  return { ...scenario, ...(rcs && fittedRcs(rcs, scenario)), clutterDensityPerM2, clusterSize: 0 };
}

const MAX_MASKING_ERROR = 0.1;

/** Whether a scatterer of the fitted law hides the target as often as one of the survey's does. */
function isRcsWellFitted({ survey, window, scenario }: SiteRequest, fitted: Scenario): boolean {
  const values = rcsInside(survey, window);
  if (values.length === 0) return true;
  const maskingIn = (law: Scenario) =>
    scattererFactor(law.weibullShape).oneMinusJ(linkBudget(law).lnClutterStrength);
  const unmeasured = maskingIn(scenario);
  const perM2 = Math.exp(linkBudget(scenario).lnClutterStrength) / clutterScaleM2(scenario);
  const masking = mean(values, (rcsM2) =>
    Number.isNaN(rcsM2) ? unmeasured : -Math.expm1(-perM2 * rcsM2),
  );
  return !masking || Math.abs(maskingIn(fitted) / masking - 1) <= MAX_MASKING_ERROR;
}

export interface SiteCoverage {
  /** P_DC on this very layout, for a target dead ahead at `targetRangeM`. Null if too costly. */
  pdc: number | null;
  /** P_DC in Poisson clutter of the window's density and RCS. Null if too costly. */
  poissonPdc: number | null;
  /** How `pdc` was found. */
  method: Coverage["method"];
  warnings: Warning[];
}

/** P_DC on this very layout, for a target dead ahead. Null if too costly. */
export function* coverageAhead(request: SiteRequest): Steps<number | null> {
  const { scenario } = request;
  const { targetRangeM } = scenario;
  const cell = surroundingsOf(request, targetRangeM, targetRangeM).cellAt(targetRangeM);
  return hasLayoutFormula(scenario)
    ? cellFormula(cell, scattererFactor(scenario.weibullShape))
    : yield* simulateCell(cell, scenario);
}

export function* siteCoverage(request: SiteRequest): Steps<SiteCoverage> {
  const { scenario } = request;
  const pdc = yield* coverageAhead(request);
  const poisson = poissonScenario(request);
  const poissonPdc = yield* coverageSteps(poisson);

  // With no density, the checks leave out what is only about the Poisson formula.
  const warnings = validityWarnings({ ...scenario, clutterDensityPerM2: 0 });
  warnings.push(...shadowWarnings(poisson));
  warnings.push(...placementWarnings(request));
  if (!isRcsWellFitted(request, poisson)) warnings.push(ROUGH_RCS_FIT);
  if (pdc === null || poissonPdc === null) warnings.push(SITE_TOO_COSTLY);
  return {
    pdc,
    poissonPdc,
    method: hasLayoutFormula(scenario) ? "formula" : "simulated",
    warnings,
  };
}
