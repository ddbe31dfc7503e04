import { evenlySpaced } from "../../math/spacing.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { hasFormula } from "../../theory/has-formula.ts";
import { scattererFactor } from "../../theory/scatterer-factor.ts";
import { coverageSteps } from "../formulas/coverage.ts";
import { cellFormula, hasSiteFormula } from "./cell-formula.ts";
import { simulateCellCoarsely } from "./cell-trials.ts";
import { poissonScenario } from "./measured-clutter.ts";
import { rangeOfFarthestCorner, type SiteRequest } from "./request.ts";
import { surroundingsOf } from "./surroundings.ts";

/** Fewer where a theory has to be simulated at each. */
const RANGES = { formula: 160, simulated: 48 };
const SIMULATED_HALF_WIDTH = 0.03;

type Curve = (number | null)[];

export interface SiteRangeCurvesRequest extends SiteRequest {
  fit: Pick<Scenario, "clusterSize" | "clusterSpreadM" | "clutterDensityPerM2"> | null;
}

/** P_DC for a target dead ahead at each range. A value is null where it is too costly to find. */
export interface SiteRangeCurves {
  rangesM: number[];
  site: Curve;
  /** For unclustered clutter of the window's density. */
  poisson: Curve;
  /** For the fitted clusters, if there are any. */
  clusters: Curve | null;
}

function* siteCurve(request: SiteRequest, rangesM: number[]): Generator<undefined, Curve, void> {
  const { scenario } = request;
  const { cellAt } = surroundingsOf(request, rangesM[0]!, rangesM.at(-1)!);
  const curve: Curve = [];
  for (const rangeM of rangesM) {
    if (hasSiteFormula(scenario)) {
      curve.push(cellFormula(cellAt(rangeM), scattererFactor(scenario.weibullShape)));
    } else {
      const coverageByGain = yield* simulateCellCoarsely(cellAt(rangeM), scenario);
      curve.push(coverageByGain?.(0) ?? null);
    }
    yield;
  }
  return curve;
}

function* theoryCurve(scenario: Scenario, rangesM: number[]): Generator<undefined, Curve, void> {
  const curve: Curve = [];
  for (const targetRangeM of rangesM) {
    const atRange = { ...scenario, targetRangeM };
    curve.push(yield* coverageSteps(atRange, { halfWidth: SIMULATED_HALF_WIDTH }));
    yield;
  }
  return curve;
}

/** From the far field out to the window's farthest corner. */
export function* siteRangeCurves(
  request: SiteRangeCurvesRequest,
): Generator<undefined, SiteRangeCurves, void> {
  const { scenario, fit } = request;
  const poisson = poissonScenario(request);
  const clustered = fit && {
    ...scenario,
    clutterDensityPerM2: fit.clutterDensityPerM2,
    clusterSize: fit.clusterSize,
    clusterSpreadM: fit.clusterSpreadM,
  };
  const isSimulated = [poisson, clustered].some((theory) => theory && !hasFormula(theory));
  const min = scenario.farFieldM;
  const max = Math.max(rangeOfFarthestCorner(request), 2 * min);
  const count = isSimulated ? RANGES.simulated : RANGES.formula;
  const rangesM = evenlySpaced({ min, max, scale: "linear" }, count);
  return {
    rangesM,
    site: yield* siteCurve(request, rangesM),
    poisson: poisson ? yield* theoryCurve(poisson, rangesM) : rangesM.map(() => null),
    clusters: clustered && (yield* theoryCurve(clustered, rangesM)),
  };
}
