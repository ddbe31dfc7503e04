import { formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import type { PointPattern, Verdict } from "../../../../core/survey/statistics/pattern.ts";
import type { SiteClutter } from "./fitted-clutter.ts";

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
  "open-ground": {
    title: "The window does not fit the plot",
    meaning:
      "The points lie evenly over one part of the window. The open ground beside them would pass for clustering, so there is no verdict.",
  },
  "too-few": {
    title: "Too few points to tell",
    meaning:
      "The test needs at least ten points in the window, and more if the window is a narrow strip.",
  },
};

function describeLayout({ clutterDensityPerM2, clusterSize, clusterSpreadM }: SiteClutter): string {
  const density = formatQuantity(clutterDensityPerM2, "/m²");
  if (!clusterSize || !clusterSpreadM) return `For the scenario: Poisson clutter at ${density}.`;
  const spread = formatQuantity(clusterSpreadM, "m");
  return `Best fit: clumps of ${formatNumber(clusterSize)} points with a spread of ${spread}, at ${density}.`;
}

export function describeClutter(clutter: SiteClutter, shareWithRcs = 0): string {
  const { clutterRcsM2, weibullShape } = clutter;
  if (!clutterRcsM2 || !weibullShape) return describeLayout(clutter);
  const rest = shareWithRcs < 1 ? ", counting the scenario's for points that have none" : "";
  return `${describeLayout(clutter)} The survey's mean RCS is ${formatQuantity(clutterRcsM2, "m²")}, with a Weibull shape of ${formatNumber(weibullShape)}${rest}.`;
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
