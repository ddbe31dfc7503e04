import type { Clusters } from "../../../../core/clutter/cluster-members.ts";
import { formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import type { PointPattern, Verdict } from "../../../../core/survey/statistics/pattern.ts";

/** Enough for any survey's count to be shown in full. */
export const COUNT_DIGITS = 7;

export const VERDICTS: Record<Verdict, { title: string; meaning: string }> = {
  poisson: {
    title: "Consistent with Poisson",
    meaning:
      "Nothing tells these points from evenly random ones, so the paper's theory can be used at the measured density.",
  },
  clustered: {
    title: "Clustered",
    meaning:
      "Clumps leave more range cells empty and crowd the rest, so the paper's Poisson theory tends to understate the average coverage here.",
  },
  regular: {
    title: "Regular",
    meaning:
      "Even spacing leaves fewer range cells empty than chance would, so the paper's Poisson theory tends to overstate the average coverage here.",
  },
  "too-few": {
    title: "Too few points to tell",
    meaning:
      "The test needs at least ten points in the window, and more if the window is a narrow strip.",
  },
};

export function describeClutter(clutter: Clusters | Pick<Clusters, "clutterDensityPerM2">): string {
  const density = formatQuantity(clutter.clutterDensityPerM2, "/m²");
  if (!("clusterSpreadM" in clutter)) return `For the scenario: Poisson clutter at ${density}.`;
  const size = formatNumber(clutter.clusterSize);
  const spread = formatQuantity(clutter.clusterSpreadM, "m");
  return `Best fit: clumps of ${size} points with a spread of ${spread}, at ${density}.`;
}

export function describeEnvelope({ simulations, count, countUsed }: PointPattern): string {
  const reading =
    "Above the band, points have more neighbours within that distance than chance gives, and below it fewer. " +
    `A Poisson site stays wholly inside it 19 times in 20, going by ${simulations} simulated ones.`;
  if (countUsed === count) return reading;
  const used = formatNumber(countUsed, COUNT_DIGITS);
  const all = formatNumber(count, COUNT_DIGITS);
  return `${reading} For speed, this uses a random ${used} of the ${all} points.`;
}
