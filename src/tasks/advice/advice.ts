import type { Steps } from "../../core/math/steps.ts";
import { formatQuantity } from "../../core/quantity/format.ts";
import { isOutOfReach } from "../../core/radar/mount.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import { coverageCost, type Cost } from "../../core/studies/coverage/cost.ts";
import { coverageSteps } from "../../core/studies/coverage/coverage.ts";
import { whyOutOfReach } from "../../core/studies/coverage/signal-warnings.ts";
import { AMPLE_COVERAGE, limitOf, withoutNoise, type Limit } from "./limit.ts";
import { recommendationsFor } from "./recommendations.ts";

/** A change is worth advising if it wins back this share of the misses. */
const WORTHWHILE_SHARE = 0.05;

/** Advice compares a dozen scenarios, so their simulations are shorter than the result's own. */
const ROUGH = { halfWidth: 0.005 };

/** The least probability, or difference between two, that each kind of model can vouch for. */
const RESOLUTION: Record<Cost, number> = { quick: 1e-6, slow: 1e-3, simulated: 0.01 };

const CAUSES = {
  noise: "Noise is the main limit",
  clutter: "Clutter is the main limit",
  both: "Noise and clutter both matter",
};

function chance(value: number, cost: Cost): string {
  if (value < RESOLUTION[cost]) return "almost 0";
  if (cost !== "simulated") return formatQuantity(value, "probability");
  return `about ${value.toFixed(2)}`;
}

function ample(pdc: number, cost: Cost): string {
  const share = `${formatQuantity(100 * (1 - pdc), "number", 2)}% of the time`;
  const missed = 1 - pdc < RESOLUTION[cost] ? "seldom missed" : `missed ${share}`;
  return `Neither noise nor clutter is much of a limit: the target is ${missed}.`;
}

/** The best recommendation of the first group that has one worth advising. */
function* bestRecommendation(scenario: Scenario, pdc: number, cost: Cost) {
  const toBeat = pdc + Math.max(WORTHWHILE_SHARE * (1 - pdc), RESOLUTION[cost]);
  for (const group of recommendationsFor(scenario)) {
    let best: { action: string; pdc: number } | undefined;
    for (const { action, changes } of group) {
      const lifted = yield* coverageSteps({ ...scenario, ...changes }, ROUGH);
      if (lifted !== null && lifted > (best?.pdc ?? toBeat)) best = { action, pdc: lifted };
      if (cost !== "quick") yield;
    }
    if (best) return best;
  }
  return undefined;
}

/** What can still be said when no recommendation is worth advising. */
function* outlook(scenario: Scenario, noiseless: number, limit: Limit, cost: Cost) {
  if (limit !== "noise" || noiseless < RESOLUTION[cost])
    return `even unlimited power would leave coverage at ${chance(noiseless, cost)}, so it calls for less clutter or a brighter target`;
  const { max } = PARAMETERS.txPowerDbm;
  const cap = yield* coverageSteps({ ...scenario, txPowerDbm: max }, ROUGH);
  if (cap === null) return "it calls for a nearer or brighter target";
  return `even ${formatQuantity(max, "dBm")} would leave coverage at ${chance(cap, cost)}, so it calls for a nearer or brighter target`;
}

/** What limits P_DC, and one sentence on that and on what would help. */
export function* adviceFor(
  scenario: Scenario,
  pdc: number,
): Steps<{ limit: Limit; sentence: string } | undefined> {
  if (isOutOfReach(scenario))
    return { limit: "neither", sentence: `${whyOutOfReach(scenario)}: no power or gain can help.` };
  const cost = coverageCost(scenario);
  if (pdc >= AMPLE_COVERAGE) return { limit: "neither", sentence: ample(pdc, cost) };

  const noiseless = yield* coverageSteps(withoutNoise(scenario), ROUGH);
  if (noiseless === null) return undefined;
  const limit = limitOf(scenario, pdc);
  const best = yield* bestRecommendation(scenario, pdc, cost);
  const help = best
    ? `${best.action} would lift coverage from ${chance(pdc, cost)} to ${chance(best.pdc, cost)}`
    : yield* outlook(scenario, noiseless, limit, cost);
  return { limit, sentence: `${CAUSES[limit]}: ${help}.` };
}
