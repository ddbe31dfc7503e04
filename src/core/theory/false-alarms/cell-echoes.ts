import { linkBudget } from "../../radar/link-budget.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { shadowedWeights } from "../shadow/law.ts";

/** Scatterers whose powers add up to less than this share of the noise are left out. */
const NEGLIGIBLE_POWER = 1e-18;

/** So are those rarer than this, which is far below the least false-alarm rate. */
export const NEGLIGIBLE_CHANCE = 1e-24;

/** A Poisson number of scatterers, `count` on average, each echoing `power` times its own W. */
export interface EchoGroup {
  count: number;
  power: number;
}

/** S / N. Every power in this folder is in units of the noise. */
export function signalPower(scenario: Scenario): number {
  const { lnSignal, lnNoise } = linkBudget(scenario);
  return Math.exp(lnSignal - lnNoise);
}

/** The cell's clutter, brightest first. Each scatterer has a shadow of its own. */
export function cellEchoes(scenario: Scenario): EchoGroup[] {
  // γ cancels in ν / n₀, which is one scatterer at the target's place over the noise.
  const { lnClutterStrength, lnNoiseTerm } = linkBudget(scenario);
  const { lnWeights, areasM2 } = shadowedWeights(scenario);
  return Array.from(lnWeights, (lnWeight, node) => ({
    count: scenario.clutterDensityPerM2 * areasM2[node]!,
    power: Math.exp(lnClutterStrength - lnNoiseTerm + lnWeight),
  }))
    .filter(({ count, power }) => count > NEGLIGIBLE_CHANCE && count * power > NEGLIGIBLE_POWER)
    .sort((a, b) => b.power - a.power);
}
