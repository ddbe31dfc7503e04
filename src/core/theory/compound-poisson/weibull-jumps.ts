import gamma from "@stdlib/math-base-special-gamma";
import { memoise } from "../../math/memoise.ts";
import { chooseContour, invertSpectrum, type Contour, type Spectrum } from "./inversion.ts";
import { scattererFactor } from "../scatterer-factor.ts";

/** Kinds of Weibull jump, all of one shape: the scale of each, and its mean number. */
export interface WeibullJumps {
  shape: number;
  lnScales: Float64Array;
  counts: Float64Array;
}

/** Jump sizes, in half-periods. Smaller ones count only by their mean and variance. */
const LN_SMALLEST = -18;
/** The contour's damping leaves nothing of larger ones. */
const LARGEST = 2.5;

/** A Weibull density is spent once (y / scale)^α passes this. */
const LAST_POWER = 45;
/** The part of a mean jump that its lower tail may lose, in nepers. */
const LOWER_TAIL_NEPERS = 26;

/** The last terms of the alternating series, over which Euler's summation averages. */
const EULER_TERMS = 14;

const SHAPES_KEPT = 200;

function eulerTaper(terms: number): Float64Array {
  const taper = new Float64Array(terms).fill(1);
  let binomial = 2 ** -EULER_TERMS;
  let tail = 0;
  for (let fromEnd = 0; fromEnd < EULER_TERMS; fromEnd++) {
    tail += binomial;
    taper[terms - 1 - fromEnd] = tail;
    binomial *= (EULER_TERMS - fromEnd) / (fromEnd + 1);
  }
  return taper;
}

/**
 * The trapezoid rule over jump sizes y = knee · ln(1 + eᵘ). Its nodes are even in ln y below the
 * knee, to follow the density, and even in y above it, to follow the highest frequency.
 */
const ruleFor = memoise((shape: number) => {
  // Alike jumps make a staircase of the distribution, which takes more terms.
  const taper = eulerTaper(Math.ceil(2 * EULER_TERMS + 5 * shape));
  const step = 0.33 / Math.max(1, shape);
  const knee = 1.2 / (taper.length * step);
  const lnTop = Math.log(LAST_POWER) / shape;
  const lnDepth = LOWER_TAIL_NEPERS / (1 + shape);
  const lnFirst = LN_SMALLEST - lnTop - lnDepth;
  const firstU = lnFirst - Math.log(knee);

  const length = Math.ceil((LARGEST / knee - firstU) / step);
  const sizes = new Float64Array(length);
  const powers = new Float64Array(length);
  const widths = new Float64Array(length);
  for (let node = 0; node < length; node++) {
    const growth = Math.exp(firstU + node * step);
    const size = knee * Math.log1p(growth);
    sizes[node] = size;
    powers[node] = size ** shape;
    widths[node] = (shape * step * knee * growth) / ((1 + growth) * size);
  }
  return {
    taper,
    sizes,
    powers,
    /** Each node's width in α ln y. */
    widths,
    lnTop,
    /** The first node that matters to jumps of this scale. */
    firstNode: (lnScale: number) => Math.floor((Math.min(lnScale, 0) - lnDepth - lnFirst) / step),
    mean: gamma(1 + 1 / shape),
    meanSquare: gamma(1 + 2 / shape),
  };
}, SHAPES_KEPT);

/** Adds count · exp(−σy) (1 − exp(−iπky)), by a recurrence that keeps the digits of a tiny y. */
function addJump({ re, im }: Spectrum, damping: number, size: number, count: number): void {
  const weight = count * Math.exp(-damping * size);
  const firstRe = 2 * Math.sin((Math.PI * size) / 2) ** 2;
  const firstIm = Math.sin(Math.PI * size);
  let lossRe = 0;
  let lossIm = 0;
  for (let k = 1; k < re.length; k++) {
    const nextRe = lossRe + firstRe - (lossRe * firstRe - lossIm * firstIm);
    lossIm += firstIm - (lossRe * firstIm + lossIm * firstRe);
    lossRe = nextRe;
    re[k] = re[k]! + weight * lossRe;
    im[k] = im[k]! + weight * lossIm;
  }
}

function spectrumOf({ shape, lnScales, counts }: WeibullJumps, contour: Contour): Spectrum {
  const { taper, sizes, powers, widths, lnTop, firstNode, mean, meanSquare } = ruleFor(shape);
  const lnUnit = Math.log(contour.halfPeriod);
  const densities = new Float64Array(sizes.length);
  let dustMean = 0;
  let dustVariance = 0;

  for (let kind = 0; kind < counts.length; kind++) {
    const count = counts[kind]!;
    const lnScale = lnScales[kind]! - lnUnit;
    if (lnScale + lnTop <= LN_SMALLEST) {
      const scale = Math.exp(lnScale);
      dustMean += count * scale * mean;
      dustVariance += count * scale * scale * meanSquare;
      continue;
    }
    const perPower = Math.exp(-shape * lnScale);
    for (let node = Math.max(0, firstNode(lnScale)); node < sizes.length; node++) {
      const power = powers[node]! * perPower;
      if (power > LAST_POWER) break;
      const survival = power < 1e-4 ? 1 - power * (1 - power / 2) : Math.exp(-power);
      densities[node] = densities[node]! + count * power * survival;
    }
  }

  const spectrum = { re: new Float64Array(taper.length), im: new Float64Array(taper.length) };
  for (let node = 0; node < sizes.length; node++) {
    const count = densities[node]! * widths[node]!;
    if (count > 0) addJump(spectrum, contour.damping, sizes[node]!, count);
  }
  if (dustVariance > 0) {
    const size = dustVariance / dustMean;
    addJump(spectrum, contour.damping, size, dustMean / size);
  }
  return spectrum;
}

/** P(X ≤ 1), where X sums Poisson numbers of Weibull jumps. */
export function weibullSumWithinOne(jumps: WeibullJumps): number {
  const { shape, lnScales, counts } = jumps;
  const { oneMinusJ } = scattererFactor(shape);
  const psi = (s: number) => {
    const lnS = Math.log(s);
    let sum = 0;
    for (let kind = 0; kind < counts.length; kind++)
      sum += counts[kind]! * oneMinusJ(lnS + lnScales[kind]!);
    return sum;
  };

  const contour = chooseContour(psi, 1);
  if (!contour) return 0;
  return invertSpectrum(contour, spectrumOf(jumps, contour), ruleFor(shape).taper)(1);
}
