import type { Scenario } from "../scenario/parameters.ts";
import { gammaTailCost } from "./incoherent-cost.ts";

/** n₀ ↦ −ln P_DC with no clutter: the chance that the echo, over its mean, reaches n₀. */
export const NOISE_COST: Record<Scenario["targetModel"], (noiseTerm: number) => number> = {
  swerling0: (noiseTerm) => (noiseTerm <= 1 ? 0 : Infinity),
  swerling1: (noiseTerm) => noiseTerm,
  swerling3: (noiseTerm) => gammaTailCost(2 * noiseTerm),
};
