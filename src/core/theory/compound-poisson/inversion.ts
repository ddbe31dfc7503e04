/**
 * The distribution function F of a compound-Poisson sum X, from ψ(s) = −ln E exp(−sX).
 *
 * The trapezoid rule on the Bromwich integral, at s = σ + iπk / d, gives F(x) plus copies of F from
 * 2d, 4d, … away. Choosing σ and d from Chernoff's bound keeps the copies negligible while d shrinks
 * to the width of the distribution, so a billion terms in the sum cost no more than one.
 */

/** The copies of F are this many nepers below Chernoff's bound on F itself. */
const ALIAS_NEPERS = 20;

/** A probability whose bound is below this is given as 0. */
const LN_NEGLIGIBLE = -100;

/** Where the transform is sampled: at s = (damping + iπk) / halfPeriod, for k = 0, 1, … */
export interface Contour {
  halfPeriod: number;
  damping: number;
  /** ψ at k = 0. */
  exponent: number;
}

/** ψ(s_k) − ψ(s₀), for k = 0, 1, … */
export interface Spectrum {
  re: Float64Array;
  im: Float64Array;
}

/** A contour that serves every x up to `limit`, or null if F(limit) is negligible. */
export function chooseContour(psi: (s: number) => number, limit: number): Contour | null {
  // In units of the limit, Chernoff's bound is ln F(1) ≤ θ − ψ(θ), which is convex in θ.
  const boundAt = (rate: number) => ({ rate, bound: rate - psi(rate / limit) });
  const rise = 2 * ALIAS_NEPERS;
  let least = { rate: 0, bound: 0 };
  let before = least;
  let last = boundAt(ALIAS_NEPERS / 2);
  while (last.bound < least.bound + rise) {
    if (last.bound < LN_NEGLIGIBLE) return null;
    if (last.bound < least.bound) least = last;
    before = last;
    last = boundAt(2 * last.rate);
  }

  // The chord lies above the bound, so this rate errs on the safe side.
  const share = (least.bound + rise - before.bound) / (last.bound - before.bound);
  const risenRate = before.rate + share * (last.rate - before.rate);
  const width = Math.min(1, rise / (risenRate - least.rate));
  const halfPeriod = width * limit;
  const damping = least.rate * width + ALIAS_NEPERS / 2;
  return { halfPeriod, damping, exponent: psi(damping / halfPeriod) };
}

/** x ↦ F(x). `taper` weights the terms, so that the series can end without ringing. */
export function invertSpectrum(
  { halfPeriod, damping, exponent }: Contour,
  spectrum: Spectrum,
  taper: Float64Array,
): (x: number) => number {
  // Each term is exp(−ψ(s)) / s, without the factor that all of them share.
  const termsRe = new Float64Array(taper.length);
  const termsIm = new Float64Array(taper.length);
  for (let k = 0; k < taper.length; k++) {
    const frequency = Math.PI * k;
    const weight = (k === 0 ? 0.5 : 1) * taper[k]!;
    const size = (weight * Math.exp(-spectrum.re[k]!)) / (damping ** 2 + frequency ** 2);
    const cosine = Math.cos(spectrum.im[k]!);
    const sine = Math.sin(spectrum.im[k]!);
    termsRe[k] = size * (cosine * damping - sine * frequency);
    termsIm[k] = -size * (sine * damping + cosine * frequency);
  }

  return (x) => {
    const position = x / halfPeriod;
    const turnRe = Math.cos(Math.PI * position);
    const turnIm = Math.sin(Math.PI * position);
    let sumRe = 0;
    let sumIm = 0;
    for (let k = taper.length - 1; k >= 0; k--) {
      const nextRe = termsRe[k]! + sumRe * turnRe - sumIm * turnIm;
      sumIm = termsIm[k]! + sumRe * turnIm + sumIm * turnRe;
      sumRe = nextRe;
    }
    return Math.min(1, Math.max(0, sumRe) * Math.exp(damping * position - exponent));
  };
}
