import { gammaTwoExceededBy } from "../math/random/distributions.ts";
import type { Quantile } from "../math/random/quantile-table.ts";
import { byTargetLaw } from "../scenario/model-options.ts";

/** The target's RCS over its mean that is exceeded with a given probability. */
export const TARGET_RCS = byTargetLaw<Quantile>({
  steady: () => 1,
  exponential: (survival) => -Math.log(survival),
  gamma: (survival) => gammaTwoExceededBy(survival) / 2,
});
