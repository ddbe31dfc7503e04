import { ClutterscopeError } from "../../core/errors.ts";
import type { Steps } from "../../core/math/steps.ts";
import { PARAMETERS } from "../../core/scenario/parameters.ts";
import { coverOf } from "../../core/studies/plan/layers.ts";
import type { PlanRequest } from "../../core/studies/plan/request.ts";
import { createSiteModel } from "../../core/studies/plan/site-model.ts";
import { ZONE_SAMPLES, zoneSamples } from "../../core/studies/plan/zone-samples.ts";

const STEPS_PER_DB = 10;

export interface ZoneSuppressionRequest {
  request: PlanRequest;
  /** The share of the zone to cover. */
  share: number;
}

export interface ZoneSuppression {
  /** The least `clutterSuppressionDb` that covers the share, to a tenth of a decibel. Null if none does. */
  suppressionDb: number | null;
  /** The share with the most suppression that is accepted. Null if too costly. */
  bestShare: number | null;
}

/** Ours: what a plan's zone needs. It bisects, so it takes the share to rise with suppression. */
export function* zoneSuppression({
  request,
  share,
}: ZoneSuppressionRequest): Steps<ZoneSuppression> {
  const { zone, radars } = request.plan;
  if (!zone) throw new ClutterscopeError("bad-input", "The plan has no zone to cover.", "zone");
  const samples = zoneSamples(zone, ZONE_SAMPLES);
  function* shareAt(steps: number): Steps<number | null> {
    const scenario = { ...request.scenario, clutterSuppressionDb: steps / STEPS_PER_DB };
    return (yield* coverOf(createSiteModel({ ...request, scenario }), radars, samples))
      .coveredShare;
  }
  const isEnough = (found: number | null) => found !== null && found >= share;

  const { min, max } = PARAMETERS.clutterSuppressionDb;
  let [tooFew, enough] = [min * STEPS_PER_DB - 1, max * STEPS_PER_DB];
  const bestShare = yield* shareAt(enough);
  if (!isEnough(bestShare)) return { suppressionDb: null, bestShare };
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (isEnough(yield* shareAt(middle))) enough = middle;
    else tooFew = middle;
  }
  return { suppressionDb: enough / STEPS_PER_DB, bestShare };
}
