import { fft } from "../../math/fft.ts";
import { upperGamma } from "../../math/gamma.ts";
import { chooseContour, invertSpectrum, type Contour, type Spectrum } from "./inversion.ts";

/** Kinds of jump, each of one fixed size, with the mean number of each. */
export interface FixedJumps {
  sizes: Float64Array;
  counts: Float64Array;
}

/** The grid over one period. Only its low frequencies are used, where cubic binning is accurate. */
const BINS = 2 ** 15;
const TERMS = BINS / 8;

/** A Gaussian taper blurs the distribution's corners, where any other would make them ring. */
const TAPER_NEPERS = 24;
const TAPER = Float64Array.from({ length: TERMS }, (_, k) =>
  Math.exp(-TAPER_NEPERS * (k / TERMS) ** 2),
);
/** That blur's variance, in half-periods squared. */
const BLUR_VARIANCE = (2 * TAPER_NEPERS) / (Math.PI * TERMS) ** 2;

/** The blur is a share of the limit, so smaller values get a contour of their own. */
const REUSED_DOWN_TO = 1 / 4;

/** P(N ≤ most) for a Poisson count N. */
function poissonAtMost(most: number, mean: number): number {
  return upperGamma(most + 1, mean);
}

function spectrumOf({ sizes, counts }: FixedJumps, { halfPeriod, damping }: Contour): Spectrum {
  const re = new Float64Array(BINS);
  const im = new Float64Array(BINS);
  const add = (bin: number, mass: number) => {
    re[bin & (BINS - 1)] = re[bin & (BINS - 1)]! + mass;
  };
  for (let kind = 0; kind < sizes.length; kind++) {
    const size = sizes[kind]! / halfPeriod;
    // A jump of a whole period is past the limit alone. ψ(s₀) has already counted it.
    if (size >= 2) continue;
    const mass = counts[kind]! * Math.exp(-damping * size);
    const bin = Math.floor((size * BINS) / 2);
    const t = (size * BINS) / 2 - bin;
    // Cubic shares keep three moments, so that a crowd of tiny jumps gains no false spread.
    add(bin - 1, (-mass * t * (t - 1) * (t - 2)) / 6);
    add(bin, (mass * (t + 1) * (t - 1) * (t - 2)) / 2);
    add(bin + 1, (-mass * (t + 1) * t * (t - 2)) / 2);
    add(bin + 2, (mass * (t + 1) * t * (t - 1)) / 6);
  }
  // Jumps of no size change nothing, but their number would swamp the others' digits.
  re[0] = 0;
  fft(re, im);

  // With the taper, the terms in the variance complete exp(s² · variance / 2): an unbiased blur.
  const total = re[0] - (BLUR_VARIANCE * damping ** 2) / 2;
  return {
    re: re.subarray(0, TERMS).map((value) => total - value),
    im: im.subarray(0, TERMS).map((value, k) => -value - BLUR_VARIANCE * damping * Math.PI * k),
  };
}

function distributionUpTo(jumps: FixedJumps, limit: number): (x: number) => number {
  const { sizes, counts } = jumps;
  const psi = (s: number) => {
    let sum = 0;
    for (let kind = 0; kind < sizes.length; kind++)
      sum -= counts[kind]! * Math.expm1(-s * sizes[kind]!);
    return sum;
  };
  const contour = chooseContour(psi, limit);
  return contour ? invertSpectrum(contour, spectrumOf(jumps, contour), TAPER) : () => 0;
}

/**
 * x ↦ P(X ≤ x) for a positive x, where X sums Poisson numbers of fixed jumps. Falling values of x
 * share most of the work.
 */
export function fixedSumDistribution(jumps: FixedJumps): (x: number) => number {
  const { sizes, counts } = jumps;
  if (sizes.length === 1) return (x) => poissonAtMost(Math.floor(x / sizes[0]!), counts[0]!);

  let known: { limit: number; distribution: (x: number) => number } | undefined;
  return (x) => {
    if (!known || x > known.limit || x < REUSED_DOWN_TO * known.limit)
      known = { limit: x, distribution: distributionUpTo(jumps, x) };
    return known.distribution(x);
  };
}
