import { stretchesAbove } from "../../core/math/roots.ts";
import type { Steps } from "../../core/math/steps.ts";
import { PARAMETERS } from "../../core/scenario/parameters.ts";
import { roundInwards } from "../design/round-inwards.ts";
import { coverageAhead } from "../../core/studies/site/coverage.ts";
import type { SiteRequest } from "../../core/studies/site/request.ts";

/** P_DC only rises with suppression, so there is one crossing and no turn to look for. */
const SEARCH = { rootTolerance: 0.001, turnTolerance: 0, noise: 0, mostTurns: 0 };

export interface SiteSuppression {
  /** The least `clutterSuppressionDb` that meets `requiredPdc`, rounded up. Null if none does. */
  suppressionDb: number | null;
  /** P_DC with the most suppression that is accepted. Null if too costly. */
  bestPdc: number | null;
}

/** What a target dead ahead needs on this very layout. */
export function* siteSuppression(request: SiteRequest): Steps<SiteSuppression> {
  const { scenario } = request;
  function* coverageAt(clutterSuppressionDb: number): Steps<number> {
    yield;
    const trial = { ...request, scenario: { ...scenario, clutterSuppressionDb } };
    return (yield* coverageAhead(trial)) ?? NaN;
  }

  const { min, max } = PARAMETERS.clutterSuppressionDb;
  const search = { ...SEARCH, level: scenario.requiredPdc };
  const { stretches, best } = yield* stretchesAbove(coverageAt, [min, max], search);
  const [enough] = stretches;
  return {
    suppressionDb: enough ? roundInwards("clutterSuppressionDb", enough)[0] : null,
    bestPdc: best?.value ?? null,
  };
}
