import { toDigits } from "../../../../core/math/spacing.ts";
import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import { fittedRcs } from "../../../../core/studies/site/measured-rcs.ts";
import type { SitePattern } from "../../../../tasks/site/pattern.ts";
import { applyClutter } from "../../../state/clutter-source.ts";

export type SiteClutter = Pick<Scenario, "clutterDensityPerM2"> & Partial<Scenario>;

/** A fit is no surer than this, and the scenario then holds the very numbers that were offered. */
const asShown = (value: number) => toDigits(value, 3);

/** The scenario keys that describe a site: its density, and any clusters and measured RCS. */
function clutterOf({ fit, density, rcs }: SitePattern, scenario: Scenario): SiteClutter {
  const law = rcs && fittedRcs(rcs, scenario);
  return {
    clutterDensityPerM2: asShown(Math.min(density, PARAMETERS.clutterDensityPerM2.max)),
    clusterSize: fit ? asShown(fit.clusterSize) : 0,
    ...(fit && { clusterSpreadM: asShown(fit.clusterSpreadM) }),
    ...(law && { ...law, clutterRcsM2: asShown(law.clutterRcsM2) }),
  };
}

/** A site's clutter, and the action that gives it to the scenario. */
export function siteClutter(pattern: SitePattern, scenario: Scenario) {
  const clutter = clutterOf(pattern, scenario);
  const isRcsPartial = pattern.rcs !== null && pattern.rcs.share < 1;
  return { clutter, adopt: () => applyClutter(clutter, pattern.name, isRcsPartial) };
}
