import type { Warning } from "../../errors.ts";
import type { Steps } from "../../math/steps.ts";
import { simulateCell } from "../../montecarlo/site-cell.ts";
import { isProductOfFactors } from "../../scenario/model-options.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { pointsInside } from "../../survey/statistics/points.ts";
import { areaOf } from "../../survey/survey.ts";
import { scattererFactor } from "../../theory/scatterer-factor.ts";
import { cellFormula } from "../../theory/site-cell.ts";
import type { Coverage } from "../coverage/checked-coverage.ts";
import { coverageSteps } from "../coverage/coverage.ts";
import { validityWarnings } from "../coverage/validity.ts";
import type { SiteRequest } from "./request.ts";
import { surroundingsOf } from "./surroundings.ts";
import { placementWarnings, SITE_TOO_COSTLY } from "./warnings.ts";

/** The scenario with unclustered Poisson clutter, at the density that the window holds. */
export function poissonScenario({ survey, window, scenario }: SiteRequest): Scenario {
  const clutterDensityPerM2 = pointsInside(survey, window).x.length / areaOf(window);
  return { ...scenario, clutterDensityPerM2, clusterSize: 0 };
}

export interface SiteCoverage {
  /** P_DC on this very layout, for a target dead ahead at `targetRangeM`. Null if too costly. */
  pdc: number | null;
  /** P_DC in Poisson clutter of the window's density. Null if too costly. */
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
  return isProductOfFactors(scenario)
    ? cellFormula(cell, scattererFactor(scenario.weibullShape))
    : yield* simulateCell(cell, scenario);
}

export function* siteCoverage(request: SiteRequest): Steps<SiteCoverage> {
  const { scenario } = request;
  const pdc = yield* coverageAhead(request);
  const poissonPdc = yield* coverageSteps(poissonScenario(request));

  // With no density, the checks leave out what is only about the Poisson formula.
  const warnings = validityWarnings({ ...scenario, clutterDensityPerM2: 0 });
  warnings.push(...placementWarnings(request));
  if (pdc === null || poissonPdc === null) warnings.push(SITE_TOO_COSTLY);
  return {
    pdc,
    poissonPdc,
    method: isProductOfFactors(scenario) ? "formula" : "simulated",
    warnings,
  };
}
