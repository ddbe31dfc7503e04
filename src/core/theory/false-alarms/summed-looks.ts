import erfcx from "@stdlib/math-base-special-erfcx";
import { lnLowerGamma, upperGamma } from "../../math/gamma.ts";
import { logPoissonMass } from "../../math/random/poisson.ts";
import type { Target } from "./detector.ts";

/** Up to this shape, Q's finite sum is quicker than the general function. */
const MAX_FINITE_SUM = 40;

/** A summed signal below this changes no digit that matters. */
const MIN_SIGNAL = 1e-13;

/** Amplitude gaps past which a steady echo is seen, or missed, to within 1e-18 and 1e-35. */
const SURELY_ABOVE = 6.5;
const SURELY_BELOW = 9;

/** A count lies within this many standard deviations of its mean, or a few counts more. */
const REACH = { deviations: 9, counts: 20 };

/** P(X > x) for a normal X of variance 1/2: one component of unit complex noise. */
export function componentTail(x: number): number {
  const tail = (erfcx(Math.abs(x)) * Math.exp(-x * x)) / 2;
  return x < 0 ? 1 - tail : tail;
}

/** A gamma variate of shape n is below this with a chance under 1e-17. */
export function leastSum(n: number): number {
  return n - REACH.deviations * Math.sqrt(n);
}

/** A gamma variate of shape n is above this with a chance under 1e-24. */
export function greatestSum(n: number): number {
  return n + 10.5 * Math.sqrt(n) + 46;
}

/** Q(n, t) for a whole n: the chance that n looks at unit interference sum to more than t. */
export function noiseExceedance(n: number, t: number): number {
  if (n === 0 || t > greatestSum(n)) return 0;
  if (n > MAX_FINITE_SUM) return t < leastSum(n) ? 1 : upperGamma(n, t);
  let sum = 1;
  for (let k = n - 1; k > 0; k--) sum = 1 + (sum * t) / k;
  return sum * Math.exp(-t);
}

/** ln P(n, t) for a whole n. */
function lnNoiseBelow(n: number, t: number): number {
  if (n === 0) return 0;
  const above = t > n / 2 ? noiseExceedance(n, t) : 1;
  return above < 0.999 ? Math.log1p(-above) : lnLowerGamma(n, t);
}

/** Σ p_k Q(n + k, t) from `first` to `last`, given the ratio p_(k+1) / p_k. The p_k add up to 1. */
function mixture(n: number, t: number, first: number, last: number, ratio: (k: number) => number) {
  let passing = noiseExceedance(n + first, t);
  let increment = Math.exp(logPoissonMass(n + first, t));
  let [weight, total, sum] = [1, 0, 0];
  for (let k = first; k <= last && weight > Number.EPSILON ** 2 * total; k++) {
    total += weight;
    sum += weight * passing;
    weight *= ratio(k);
    passing += increment;
    increment *= t / (n + k + 1);
  }
  return sum / total;
}

function reachOf(variance: number): number {
  return REACH.deviations * Math.sqrt(variance) + REACH.counts;
}

/**
 * A steady target far above the noise. The sum is (√signal + x)² + g, where x is the noise along
 * the echo. The rest, g, is a gamma variate so small beside t that two Gauss points average it.
 */
function strongSteady(n: number, t: number, signal: number): number {
  const spread = Math.sqrt(n + 0.5);
  const passing = (g: number) => componentTail(Math.sqrt(t - g) - Math.sqrt(signal));
  const lowerShare = (1 + 1 / spread) / 2;
  return lowerShare * passing(n + 0.5 - spread) + (1 - lowerShare) * passing(n + 0.5 + spread);
}

function swerling0(n: number, t: number, s: number): number {
  const signal = n * s;
  const gap = Math.sqrt(n + signal) - Math.sqrt(t);
  if (gap > SURELY_ABOVE) return 1;
  if (gap < -SURELY_BELOW) return 0;
  if (t > 200 * (n + 2)) return strongSteady(n, t, signal);
  const first = Math.max(0, Math.floor(signal - reachOf(signal)));
  return mixture(n, t, first, signal + 2 * reachOf(signal), (k) => signal / (k + 1));
}

/** Q(m, t) + r⁻ᵐ exp(−t (1 − r)) P(m, rt) for a small m, with no logarithm: CFARs sum thousands. */
function fewSwerling1(m: number, t: number, r: number): number {
  const x = r * t;
  let [term, noise, reducedTerm, reduced, rPower] = [1, 0, 1, 0, 1];
  for (let k = 1; k <= m; k++) {
    noise += term;
    reduced += reducedTerm;
    term *= t / k;
    reducedTerm *= x / k;
    rPower *= r;
  }
  const decay = Math.exp(-t);
  if (x > m / 2 && x > m - 2 * Math.sqrt(m))
    return decay * (noise + (Math.exp(x) - reduced) / rPower);
  // P is small here, and the difference above would lose its digits.
  let sum = noise;
  for (let k = m + 1; term > Number.EPSILON * sum; k++) {
    sum += term;
    term *= x / k;
  }
  return decay * sum;
}

/** The sum is that of n − 1 looks at noise, and one exponential that holds the whole echo. */
function swerling1(n: number, t: number, s: number): number {
  const scale = 1 + n * s;
  if (n === 1) return Math.exp(-t / scale);
  if (n <= MAX_FINITE_SUM && t < greatestSum(n)) return fewSwerling1(n - 1, t, 1 - 1 / scale);
  const lnShare = -Math.log1p(1 / (n * s));
  const lnBelow = lnNoiseBelow(n - 1, (t * (n * s)) / scale);
  return noiseExceedance(n - 1, t) + Math.exp(lnBelow - (n - 1) * lnShare - t / scale);
}

function swerling2(n: number, t: number, s: number): number {
  return noiseExceedance(n, t / (1 + s));
}

/** The sum is that of n − 2 looks at noise, and two exponentials that hold the echo. */
function swerling3(n: number, t: number, s: number): number {
  if (n === 1) return swerling4(n, t, s);
  const [rest, half] = [n - 2, (n * s) / 2];
  const reduced = t / (1 + half);
  const lnFactor = rest * Math.log1p(1 / half) - reduced;
  const part = (shape: number) => Math.exp(lnFactor + lnNoiseBelow(shape, reduced * half));
  return noiseExceedance(rest, t) + (1 + reduced) * part(rest) - (rest / half) * part(rest + 1);
}

/** Each look is one exponential or, with the chance s / (2 + s), two. */
function swerling4(n: number, t: number, s: number): number {
  const reduced = t / (1 + s / 2);
  const mean = n * (s / (2 + s));
  const reach = reachOf(mean * (1 - mean / n));
  const first = Math.max(0, Math.floor(mean - reach));
  const last = Math.min(n, Math.ceil(mean + reach));
  if (reduced < leastSum(n + first)) return 1;
  if (reduced > greatestSum(n + last)) return 0;
  // Past these odds every look has two, and the weights would overflow.
  if (s > 1e13) return noiseExceedance(2 * n, reduced);
  return mixture(n, reduced, first, last, (k) => ((n - k) / (k + 1)) * (s / 2));
}

const BY_MODEL = { swerling0, swerling1, swerling2, swerling3, swerling4 };

/**
 * The chance that the sum of `looks` powers passes `threshold`, for a target in complex Gaussian
 * interference. The target's and the interference's powers are those of one look.
 */
export function summedExceedance(
  looks: number,
  threshold: number,
  target: Target,
  interference = 1,
): number {
  const t = threshold / interference;
  const s = target.power / interference;
  if (looks * s < MIN_SIGNAL) return Math.min(1, noiseExceedance(looks, t));
  if (t <= Math.max(0, leastSum(looks))) return 1;
  return Math.min(1, BY_MODEL[target.model](looks, t, s));
}
