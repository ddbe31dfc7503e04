import { lnComplexGamma } from "../../math/complex-gamma.ts";
import { fft } from "../../math/fft.ts";
import { memoise } from "../../math/memoise.ts";

/** The table covers ln x this far to either side of 0. Beyond it, both tails are power laws. */
const REACH_NEPERS = 20;

/** The transform's period in ln x. Its copies are then e⁻²⁰ of the function at the table's ends. */
const PERIOD_NEPERS = 4 * REACH_NEPERS;

/** The Mellin transform dies as exp(−πω / 2α), so it is spent by this many times α. */
const TOP_FREQUENCY_PER_SHAPE = 16;

/** Alike scatterers make the function ring, which takes a finer table. */
const POINTS = { least: 2048, perShape: 800 };

const SHAPES_KEPT = 200;

/**
 * 1 − E J₀(2√(xW)) at even steps of ln x, from one step below the reach to two above it.
 *
 * Its Mellin transform is −Γ(s) Γ(1 − s/α) / Γ(1 − s). Inverting it along Re s = −1/2 takes one
 * FFT, and no integral of an oscillating Bessel function.
 */
function sampleFactor(shape: number, points: number): Float64Array {
  const re = new Float64Array(points);
  const im = new Float64Array(points);
  const spacing = (2 * Math.PI) / PERIOD_NEPERS;
  for (let term = 0; term * spacing < TOP_FREQUENCY_PER_SHAPE * (shape + 0.25); term++) {
    const frequency = term * spacing;
    const bessel = lnComplexGamma(-0.5, frequency);
    const weibull = lnComplexGamma(1 + 0.5 / shape, -frequency / shape);
    // Γ(1 − s) is the conjugate of Γ(s + 2) = s (s + 1) Γ(s), and s (s + 1) = −(ω² + 1/4).
    const size = Math.exp(weibull.lnSize) / (frequency ** 2 + 0.25);
    const phase = 2 * bessel.phase + weibull.phase;
    const weight = (term === 0 ? 1 : 2) / PERIOD_NEPERS;
    re[term] = weight * size * Math.cos(phase);
    im[term] = weight * size * Math.sin(phase);
  }
  fft(re, im);

  const samples = new Float64Array(points / 2 + 4);
  for (let index = 0; index < samples.length; index++) {
    const steps = index - 1 - points / 4;
    samples[index] =
      re[(steps + points) % points]! * Math.exp((steps * PERIOD_NEPERS) / points / 2);
  }
  return samples;
}

/**
 * ln x ↦ 1 − E J₀(2√(xW)) for one Weibull shape: what 1 − J is to a sum of powers, this is to a sum
 * of waves. It keeps its relative accuracy however small x is.
 */
export const phasorFactor = memoise((shape: number): ((lnX: number) => number) => {
  const points = 2 ** Math.ceil(Math.log2(Math.max(POINTS.least, POINTS.perShape * shape)));
  const samples = sampleFactor(shape, points);
  const stepsPerNeper = points / PERIOD_NEPERS;
  const lowest = samples[1]!;
  const highest = samples[points / 2 + 1]!;

  return (lnX) => {
    if (lnX <= -REACH_NEPERS) return lowest * Math.exp(lnX + REACH_NEPERS);
    if (lnX >= REACH_NEPERS) return 1 - (1 - highest) * Math.exp(shape * (REACH_NEPERS - lnX));
    const position = (lnX + REACH_NEPERS) * stepsPerNeper;
    const index = position | 0;
    const t = position - index;
    // The cubic through the four nearest samples.
    const outer = (samples[index + 3]! * (t + 1) - samples[index]! * (t - 2)) * t * (t - 1);
    const inner = (samples[index + 1]! * (t - 1) - samples[index + 2]! * t) * (t + 1) * (t - 2);
    return outer / 6 + inner / 2;
  };
}, SHAPES_KEPT);
