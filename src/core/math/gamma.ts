import erfcx from "@stdlib/math-base-special-erfcx";
import { lnComplexGamma, STIRLING, STIRLING_FROM } from "./complex-gamma.ts";

/** Nearer the mean than this share of it, the series and the fraction need about √a terms. */
const NEAR_MEAN = 0.1;
const UNIFORM_FROM = 1000;

/** Taylor coefficients in η of c₀ to c₃ in Temme's uniform expansion (DLMF 8.12). */
const UNIFORM = [
  [
    -1 / 3,
    1 / 12,
    -2 / 135,
    1 / 864,
    1 / 2835,
    -139 / 777600,
    1 / 25515,
    -571 / 261273600,
    -281 / 151559100,
  ],
  [-1 / 540, -1 / 288, 1 / 378, -77 / 77760, 1 / 4860, -1 / 2488320, -2743 / 151559100],
  [25 / 6048, -139 / 51840, 1 / 1296, 1 / 497664],
  [101 / 155520, 571 / 2488320],
];

/** ln Γ(x) for a positive x. Near its zeros at 1 and 2 the error is absolute, about 1e-14. */
export function lnGamma(x: number): number {
  return lnComplexGamma(x, 0).lnSize;
}

/** λ − 1 − ln λ at λ = x / a, without the cancellation near 1. */
function deviance(a: number, x: number): number {
  const excess = (x - a) / a;
  if (excess < -0.5) return excess - (Math.log(x) - Math.log(a));
  if (Math.abs(excess) > NEAR_MEAN) return excess - Math.log1p(excess);
  let sum = 0;
  for (let power = 18; power >= 2; power--) sum = 1 / power - excess * sum;
  return sum * excess ** 2;
}

/** ln(xᵃ e⁻ˣ / Γ(a)). For a large a, its three terms would cancel. */
function lnFactor(a: number, x: number): number {
  if (a < STIRLING_FROM) return a * Math.log(x) - x - lnGamma(a);
  const remainder = STIRLING.reduce((sum, coefficient) => coefficient + sum / (a * a), 0) / a;
  return Math.log(a / (2 * Math.PI)) / 2 - a * deviance(a, x) - remainder;
}

function lnLowerBySeries(a: number, x: number): number {
  let sum = 1;
  for (let n = 1, term = 1; term > Number.EPSILON * sum; n++) {
    term *= x / (a + n);
    sum += term;
  }
  return lnFactor(a, x) + Math.log(sum / a);
}

/** Legendre's continued fraction, by Lentz's method. */
function lnUpperByFraction(a: number, x: number): number {
  let denominator = x - a + 1;
  let fraction = denominator;
  let above = denominator;
  let below = 0;
  for (let n = 1, change = 0; Math.abs(change - 1) > 4 * Number.EPSILON; n++) {
    const numerator = n * (a - n);
    denominator += 2;
    below = 1 / (denominator + numerator * below);
    above = denominator + numerator / above;
    change = above * below;
    fraction *= change;
  }
  return lnFactor(a, x) - Math.log(fraction);
}

function polynomial(coefficients: readonly number[], at: number): number {
  return coefficients.reduceRight((sum, coefficient) => coefficient + sum * at, 0);
}

/** `side` is 1 for the upper tail and −1 for the lower. */
function lnTailNearMean(a: number, x: number, side: number): number {
  const exponent = a * deviance(a, x);
  const eta = side * Math.sqrt((2 * exponent) / a);
  const terms = UNIFORM.map((coefficients) => polynomial(coefficients, eta));
  const correction = polynomial(terms, 1 / a) / Math.sqrt(2 * Math.PI * a);
  return Math.log(erfcx(Math.sqrt(exponent)) / 2 + side * correction) - exponent;
}

/** Only the tail that lies away from the mean is summed, so the other loses no digits to it. */
function lnTail(a: number, x: number, wantsUpper: boolean): number {
  if (x <= 0) return wantsUpper ? 0 : -Infinity;
  if (x === Infinity) return wantsUpper ? -Infinity : 0;
  const isUniform = a >= UNIFORM_FROM && Math.abs(x - a) <= NEAR_MEAN * a;
  const isUpper = x >= (isUniform ? a : a + 1);
  let lnFar: number;
  if (isUniform) lnFar = lnTailNearMean(a, x, isUpper ? 1 : -1);
  else lnFar = isUpper ? lnUpperByFraction(a, x) : lnLowerBySeries(a, x);
  return isUpper === wantsUpper ? lnFar : Math.log1p(-Math.exp(lnFar));
}

/** ln P(a, x), which stays finite where P underflows. */
export function lnLowerGamma(a: number, x: number): number {
  return lnTail(a, x, false);
}

/** ln Q(a, x), which stays finite where Q underflows. */
export function lnUpperGamma(a: number, x: number): number {
  return lnTail(a, x, true);
}

/** The regularised P(a, x): the chance that a gamma variate of shape a and scale 1 is below x. */
export function lowerGamma(a: number, x: number): number {
  return Math.exp(lnLowerGamma(a, x));
}

/** The regularised Q(a, x) = 1 − P(a, x). */
export function upperGamma(a: number, x: number): number {
  return Math.exp(lnUpperGamma(a, x));
}
