import { bisectRight } from "d3-array";
import { isClustered } from "../../clutter/cluster-sampler.ts";
import type { Warning } from "../../errors.ts";
import type { Steps } from "../../math/steps.ts";
import { clusteredSums } from "../../montecarlo/clustered-layouts.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { isOutOfReach } from "../../radar/mount.ts";
import { isProductOfFactors } from "../../scenario/model-options.ts";
import { PARAMETERS, type Scenario } from "../../scenario/parameters.ts";
import { FIXED_SEED } from "../../scenario/check-value.ts";
import { scattererLoss, siteDistribution } from "../../theory/site-reliability.ts";
import { trialsToSimulate } from "../coverage/simulated-coverage.ts";

/** The loss at which a site fails every requirement that can be set. */
const HOPELESS_NEPERS = -Math.log(PARAMETERS.requiredPdc.min);

/** What a layout costs as a trial: losing those nepers takes as many scatterers as hiding this target. */
export function siteTrialScenario(scenario: Scenario): Scenario {
  return { ...scenario, targetRcsM2: scenario.targetRcsM2 * HOPELESS_NEPERS };
}

export const SITES_TOO_COSTLY: Warning = {
  code: "too-costly",
  message:
    "With clusters, the share of sites that pass is simulated, and this range cell holds too " +
    "many scatterers for that. Clutter without clusters would have a formula.",
};

/**
 * A required coverage ↦ the share of layouts whose own P_DC reaches it. Clustered layouts are
 * simulated. It is null where that is too costly, and for one that fails `isProductOfFactors`.
 */
export function* siteShares(scenario: Scenario): Steps<((requiredPdc: number) => number) | null> {
  if (!isProductOfFactors(scenario)) return null;
  if (!isClustered(scenario)) return siteDistribution(scenario);
  if (isOutOfReach(scenario)) return () => 0;

  const layouts = trialsToSimulate(siteTrialScenario(scenario));
  if (layouts === null) return null;
  const lossNepers = scattererLoss(scenario.weibullShape);
  const losses = yield* clusteredSums({
    scenario,
    layouts,
    seed: FIXED_SEED,
    term: (strength) => (strength > 0 ? lossNepers(Math.log(strength)) : 0),
    limit: HOPELESS_NEPERS,
  });
  losses.sort();
  const noise = Math.exp(linkBudget(scenario).lnNoiseTerm);
  return (requiredPdc) => bisectRight(losses, -Math.log(requiredPdc) - noise) / layouts;
}
