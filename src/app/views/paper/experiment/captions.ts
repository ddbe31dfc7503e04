import { formatNumber, formatQuantity, NO_BREAK_SPACE } from "../../../../core/quantity/format.ts";
import type { Gap } from "../../../../core/studies/figures/hybrid/largest-gap.ts";
import type { MeanPathGain } from "../../../../core/studies/figures/hybrid/mean-path-gain.ts";

export const PANEL_TEXT = {
  "3a": {
    title: "Exponential clutter",
    caption:
      "A wider band thins the cell until it seldom holds a scatterer, so the three densities draw together. Release the held power and lower it to see where the dots and the lines stop agreeing.",
  },
  "3b": {
    title: "Rayleigh clutter",
    caption:
      "These scatterers are more alike: fewer are too faint to matter, and fewer are very bright. At the paper’s values the two effects nearly cancel, and the curves lie just under those of 3a.",
  },
};

/** The fitted q of the densities, as "q = 0.98 to 1.03", which never breaks across lines. */
export function exponentRange(gains: readonly MeanPathGain[]): string {
  const exponents = gains.flatMap(({ exponent }) => exponent ?? []);
  const ends = [Math.min(...exponents), Math.max(...exponents)].map((q) => q.toFixed(2));
  return `q = ${[...new Set(ends)].join(" to ")}`.replaceAll(" ", NO_BREAK_SPACE);
}

function percent(share: number): string {
  return share < 0.001 ? "under 0.1%" : `${formatNumber(100 * share, 2)}%`;
}

function explainNoise({ extraGainDb, noiseLoss }: Gap): string {
  const difference = formatQuantity(Math.abs(extraGainDb), "dB", 2);
  return `They part because noise now matters. At the target the measured path gain is ${difference} ${extraGainDb > 0 ? "above" : "below"} the lines' power law, so at that point noise costs the line ${percent(noiseLoss.line)} of its detections and the dot ${percent(noiseLoss.dot)}.`;
}

function explain(gap: Gap): string {
  const { mark, noiseLoss, withinSampling } = gap;
  if (withinSampling)
    return "Sampling error alone can leave that much in the worst of thirty dots.";
  // Noise moves a probability by at most the difference between the two losses.
  if (Math.abs(noiseLoss.line - noiseLoss.dot) > mark.value / 2) return explainNoise(gap);
  return "Noise does not explain it. Besides sampling error, the dots weigh each scatterer in the exact cell by the gain measured at its own range, which the lines do not.";
}

/** How far the dots are from the lines, and why. */
export function describeGap(gap: Gap): string {
  const { value, x } = gap.mark;
  return `The largest gap between a dot and its line is ${formatNumber(value, 2)}, at ${formatQuantity(x, "Hz")}. ${explain(gap)}`;
}
