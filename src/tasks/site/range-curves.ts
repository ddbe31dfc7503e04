import { memoise } from "../../core/math/memoise.ts";
import type { Steps } from "../../core/math/steps.ts";
import { hasFormula } from "../../core/scenario/model-options.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { scattererFactor } from "../../core/theory/scatterer-factor.ts";
import { coverageSteps } from "../../core/studies/coverage/coverage.ts";
import { cellFormula } from "../../core/theory/site-cell.ts";
import { simulateCellCoarsely } from "../../core/montecarlo/site-cell.ts";
import { poissonScenario } from "../../core/studies/site/coverage.ts";
import { reachOf } from "./rings.ts";
import { hasLayoutFormula, type SiteRequest } from "../../core/studies/site/request.ts";
import { surroundingsOf } from "../../core/studies/site/surroundings.ts";

/** Fewer where a theory has to be simulated at each. */
const MAX_STEPS = { formula: 256, simulated: 64 };
const SIMULATED_HALF_WIDTH = 0.03;

type Curve = (number | null)[];

export interface SiteRangeCurvesRequest extends SiteRequest {
  fit: Pick<Scenario, "clusterSize" | "clusterSpreadM" | "clutterDensityPerM2"> | null;
}

/** P_DC for a target dead ahead at each range. A value is null where it is too costly to find. */
export interface SiteRangeCurves {
  rangesM: number[];
  site: Curve;
  /** For unclustered clutter of the window's density and RCS. */
  poisson: Curve;
  /** For the fitted clusters, if there are any. */
  clusters: Curve | null;
}

function* siteCurve(request: SiteRequest, rangesM: number[]): Steps<Curve> {
  const { scenario } = request;
  const { cellAt } = surroundingsOf(request, rangesM[0]!, rangesM.at(-1)!);
  const curve: Curve = [];
  for (const rangeM of rangesM) {
    if (hasLayoutFormula(scenario)) {
      curve.push(cellFormula(cellAt(rangeM), scattererFactor(scenario.weibullShape)));
    } else {
      const coverageByGain = yield* simulateCellCoarsely(cellAt(rangeM), scenario);
      curve.push(coverageByGain?.(0) ?? null);
    }
    yield;
  }
  return curve;
}

/** The step is a power of two, so that a radar that moves keeps its ranges, all but the last. */
function rangesBetween(nearestM: number, farthestM: number, mostSteps: number): number[] {
  const stepM = 2 ** Math.ceil(Math.log2((farthestM - nearestM) / mostSteps));
  const length = Math.ceil((farthestM - nearestM) / stepM);
  return [...Array.from({ length }, (_, step) => nearestM + step * stepM), farthestM];
}

/** A theory does not depend on where the radar stands, so a drag need not compute it again. */
const knownValues = memoise<string, Map<number, number | null>>(() => new Map(), 4);

function* theoryCurve(scenario: Scenario, rangesM: number[]): Steps<Curve> {
  const known = knownValues(JSON.stringify({ ...scenario, targetRangeM: null }));
  const curve: Curve = [];
  for (const targetRangeM of rangesM) {
    let pdc = known.get(targetRangeM);
    if (pdc === undefined) {
      pdc = yield* coverageSteps(
        { ...scenario, targetRangeM },
        { halfWidth: SIMULATED_HALF_WIDTH },
      );
      if (targetRangeM !== rangesM.at(-1)) known.set(targetRangeM, pdc);
      yield;
    }
    curve.push(pdc);
  }
  return curve;
}

/** From the far field out to the radar's reach. */
export function* siteRangeCurves(request: SiteRangeCurvesRequest): Steps<SiteRangeCurves> {
  const { scenario, fit } = request;
  const poisson = poissonScenario(request);
  const clustered = fit && {
    ...poisson,
    clutterDensityPerM2: fit.clutterDensityPerM2,
    clusterSize: fit.clusterSize,
    clusterSpreadM: fit.clusterSpreadM,
  };
  const isSimulated = [poisson, clustered].some((theory) => theory && !hasFormula(theory));
  const farthestM = Math.max(reachOf(request), 2 * scenario.farFieldM);
  const mostSteps = isSimulated ? MAX_STEPS.simulated : MAX_STEPS.formula;
  const rangesM = rangesBetween(scenario.farFieldM, farthestM, mostSteps);
  return {
    rangesM,
    site: yield* siteCurve(request, rangesM),
    poisson: yield* theoryCurve(poisson, rangesM),
    clusters: clustered && (yield* theoryCurve(clustered, rangesM)),
  };
}
