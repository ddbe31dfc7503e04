import type { Steps } from "../../core/math/steps.ts";
import { formatQuantity } from "../../core/quantity/format.ts";
import { isOutOfReach } from "../../core/radar/mount.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import { coverageCost, type Cost } from "../../core/studies/coverage/cost.ts";
import { coverageSteps } from "../../core/studies/coverage/coverage.ts";
import { whyOutOfReach } from "../../core/studies/coverage/signal-warnings.ts";
import { AMPLE_COVERAGE, causesOf, limitOf, withoutNoise, type Limit } from "./limit.ts";
import { recommendationsFor, type Recommendation } from "./recommendations.ts";
import { lossesOf, type Cause } from "./split.ts";

/** A change is worth advising if it wins back this share of the misses. */
const WORTHWHILE_SHARE = 0.05;

/** Under this P_DC a second radar is hidden too. */
const MIN_FOR_SECOND_RADAR = 0.05;

/** Advice compares a dozen scenarios, so their simulations are shorter than the result's own. */
const ROUGH = { halfWidth: 0.005 };

/** The least probability, or difference between two, that each kind of model can vouch for. */
const RESOLUTION: Record<Cost, number> = { quick: 1e-6, slow: 1e-3, simulated: 0.01 };

function naming(causes: readonly Cause[]): string {
  const last = causes.at(-1);
  const words =
    causes.length === 1
      ? `${last} is the main limit`
      : `${causes.slice(0, -1).join(", ")} and ${last} ${causes.length === 2 ? "both" : "all"} matter`;
  return words.replace(/^./, (first) => first.toUpperCase());
}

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
function* bestRecommendation(scenario: Scenario, pdc: number, causes: Cause[], cost: Cost) {
  const toBeat = pdc + Math.max(WORTHWHILE_SHARE * (1 - pdc), RESOLUTION[cost]);
  for (const group of recommendationsFor(scenario, causes)) {
    let best: (Recommendation & { pdc: number }) | undefined;
    for (const { action, changes } of group) {
      const lifted = yield* coverageSteps({ ...scenario, ...changes }, ROUGH);
      if (lifted !== null && lifted > (best?.pdc ?? toBeat))
        best = { action, changes, pdc: lifted };
      if (cost !== "quick") yield;
    }
    if (best) return best;
  }
  return undefined;
}

/** What can still be said when no recommendation is worth advising. */
function* outlook(scenario: Scenario, limit: Limit, cost: Cost) {
  const noiseless = yield* coverageSteps(withoutNoise(scenario), ROUGH);
  if (noiseless === null) return null;
  if (limit !== "noise" || noiseless < RESOLUTION[cost])
    return `even unlimited power would leave coverage at ${chance(noiseless, cost)}, so it calls for less clutter or a brighter target`;
  const { max } = PARAMETERS.txPowerDbm;
  const cap = yield* coverageSteps({ ...scenario, txPowerDbm: max }, ROUGH);
  if (cap === null) return "it calls for a nearer or brighter target";
  return `even ${formatQuantity(max, "dBm")} would leave coverage at ${chance(cap, cost)}, so it calls for a nearer or brighter target`;
}

/** Two radars that miss independently both miss with the chance (1 − P_DC)². */
function onShadow(pdc: number, isRaised: boolean, cost: Cost): string {
  const lead = "No suppression wins shadow back";
  if (isRaised) return `${lead}.`;
  if (pdc < MIN_FOR_SECOND_RADAR) return `${lead}: it calls for a clearer or shorter path.`;
  const either = chance(pdc * (2 - pdc), cost);
  return `${lead}, but a second radar elsewhere can: two that miss independently give ${either}.`;
}

/** What limits P_DC, and a sentence or two on that and on what would help. */
export function* adviceFor(
  scenario: Scenario,
  pdc: number,
): Steps<{ limit: Limit; sentence: string } | undefined> {
  if (isOutOfReach(scenario))
    return { limit: "neither", sentence: `${whyOutOfReach(scenario)}: no power or gain can help.` };
  const cost = coverageCost(scenario);
  if (pdc >= AMPLE_COVERAGE) return { limit: "neither", sentence: ample(pdc, cost) };

  const causes = causesOf(lossesOf(scenario, pdc));
  const limit = limitOf(causes);
  const best = yield* bestRecommendation(scenario, pdc, causes, cost);
  const lift =
    best &&
    `${best.action} would lift coverage from ${chance(pdc, cost)} to ${chance(best.pdc, cost)}`;
  if (causes.includes("shadow")) {
    const lead = lift ? `${naming(causes)}: ${lift}` : naming(causes);
    const isRaised = best?.changes.radarHeightM !== undefined;
    return { limit, sentence: `${lead}. ${onShadow(pdc, isRaised, cost)}` };
  }
  const help = lift ?? (yield* outlook(scenario, limit, cost));
  return help === null ? undefined : { limit, sentence: `${naming(causes)}: ${help}.` };
}
