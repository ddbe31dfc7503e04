import { gammaTwoExceededBy } from "../math/random/distributions.ts";
import type { Quantile } from "../math/random/quantile-table.ts";
import type { Scenario } from "../scenario/parameters.ts";

/** The target's RCS over its mean that is exceeded with a given probability. */
export const TARGET_RCS: Record<Scenario["targetModel"], Quantile> = {
  swerling0: () => 1,
  swerling1: (survival) => -Math.log(survival),
  swerling3: (survival) => gammaTwoExceededBy(survival) / 2,
};
