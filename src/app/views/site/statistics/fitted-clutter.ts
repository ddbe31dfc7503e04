import { toDigits } from "../../../../core/math/spacing.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import type { PointPattern } from "../../../../core/survey/statistics/pattern.ts";

/** A fit is no surer than this, and the scenario then holds the very numbers that were offered. */
const asShown = (value: number) => toDigits(value, 3);

/** The scenario keys that describe a site: its clusters, or its density where it has none. */
export function clutterOf({ fit, density }: PointPattern) {
  const clutterDensityPerM2 = asShown(Math.min(density, PARAMETERS.clutterDensityPerM2.max));
  if (!fit) return { clutterDensityPerM2, clusterSize: 0 };
  const [clusterSize, clusterSpreadM] = [asShown(fit.clusterSize), asShown(fit.clusterSpreadM)];
  return { clutterDensityPerM2, clusterSize, clusterSpreadM };
}
