import type { Random } from "./generator.ts";

/** The rejection method's constants hold only from this mean up. */
const REJECTION_FROM = 10;

/** Stirling's series, to three terms, is good to 1e-11 from this count up. */
const STIRLING_FROM = 15;

/** ln P(N = count), arranged so that nothing large cancels when the mean is huge. */
export function logPoissonMass(count: number, mean: number): number {
  if (count < STIRLING_FROM) {
    let logMass = -mean;
    for (let factor = 1; factor <= count; factor++) logMass += Math.log(mean / factor);
    return logMass;
  }
  const stirling = 1 / (12 * count) - 1 / (360 * count ** 3) + 1 / (1260 * count ** 5);
  const shortfall = mean - count;
  const deviance = shortfall - count * Math.log1p(shortfall / count);
  return -deviance - Math.log(2 * Math.PI * count) / 2 - stirling;
}

/** Counts the arrivals of a unit-rate process up to the mean. */
function byArrivals(random: Random, mean: number): number {
  const limit = Math.exp(-mean);
  let count = 0;
  for (let product = random(); product > limit; product *= random()) count++;
  return count;
}

/** Hörmann's transformed rejection with squeeze (1993), whose cost does not grow with the mean. */
function byRejection(random: Random, mean: number): number {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  const hatScale = 1.1239 + 1.1328 / (b - 3.4);
  const squeeze = 0.9277 - 3.6224 / (b - 2);
  for (;;) {
    const position = random() - 0.5;
    const height = random();
    const margin = 0.5 - Math.abs(position);
    const count = Math.floor(((2 * a) / margin + b) * position + mean + 0.43);
    if (margin >= 0.07 && height <= squeeze) return count;
    if (count < 0) continue;
    const hat = hatScale / (a / margin ** 2 + b);
    if (Math.log(height * hat) <= logPoissonMass(count, mean)) return count;
  }
}

/** A Poisson count, for any mean from 0 up. */
export function drawPoisson(random: Random, mean: number): number {
  return mean < REJECTION_FROM ? byArrivals(random, mean) : byRejection(random, mean);
}

/** P(N > count | N ≥ count). Its series is short for a mean of about 1 or less. */
export function chanceOfAnother(count: number, mean: number): number {
  let odds = 0;
  let term = 1;
  for (let next = count + 1; term > odds * Number.EPSILON; next++) {
    term *= mean / next;
    odds += term;
  }
  return odds / (1 + odds);
}
