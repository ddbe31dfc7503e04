import { formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { SiteReliability } from "../../../../tasks/design/reliability.ts";

/** Nearer than this to none or all, a share is put in words. */
const NEARLY = 0.001;

const probability = (value: number) => formatQuantity(value, "probability");
const percent = (share: number) => `${formatNumber(100 * share)}%`;

/** How the share of good sites differs from the mean over all of them. */
export function compareWithMean(
  { siteFraction, pdc, bestPdc }: SiteReliability,
  requiredPdc: number,
): string {
  const mean = `P_DC, the mean over all sites, is ${probability(pdc)}`;
  if (bestPdc < requiredPdc)
    return `${mean}. No site passes: even with no clutter in its cell, noise holds it to ${probability(bestPdc)}.`;

  const failing = 1 - siteFraction;
  if (pdc >= requiredPdc)
    return failing < NEARLY
      ? `${mean}. That passes, and so does practically every site.`
      : `${mean}. That passes, yet ${percent(failing)} of sites fall short, and stay short for as long as their clutter stands.`;
  return siteFraction < NEARLY
    ? `${mean}. That falls short, and so does practically every site.`
    : `${mean}. That falls short, yet ${percent(siteFraction)} of sites pass, so it pays to choose where the radar stands.`;
}

/** Why this scenario has no curve. */
export function whyNone({ targetModel, clutterSum }: Scenario): string {
  if (targetModel === "swerling1" && clutterSum === "incoherent")
    return "With clusters the sites are simulated, and this range cell holds too many scatterers for that. Try a lower density, a shorter range or more bandwidth.";
  const cause =
    targetModel === "swerling1" ? "adds its echoes coherently" : "has another kind of target";
  return `Site reliability needs a Swerling 1 target and clutter that adds as powers: only then is a site's coverage a product of one factor for each scatterer. This scenario ${cause}.`;
}
