import erfcx from "@stdlib/math-base-special-erfcx";
import type { Target } from "./detector.ts";

/** Amplitude gaps past which a steady echo is seen, or missed, to within 1e-18 and 1e-35. */
const SURELY_ABOVE = 6.5;
const SURELY_BELOW = 9;

/** Up to this signal, neither Poisson series underflows. */
const MAX_SERIES_SIGNAL = 200;

const QUADRATURE = { step: 0.5, reach: 7 };

/** P(X > x) for a normal X of variance 1/2: one component of unit complex noise. */
export function componentTail(x: number): number {
  const tail = (erfcx(Math.abs(x)) * Math.exp(-x * x)) / 2;
  return x < 0 ? 1 - tail : tail;
}

/** Marcum's Q as P(Pois(threshold) ≤ Pois(signal)). No term is negative, so tails keep their digits. */
function bySeries(threshold: number, signal: number): number {
  let signalMass = Math.exp(-signal);
  let thresholdMass = Math.exp(-threshold);
  let thresholdBelow = thresholdMass;
  let sum = 0;
  for (let count = 1; ; count++) {
    const term = signalMass * thresholdBelow;
    sum += term;
    if (count > signal && term <= sum * Number.EPSILON) return Math.min(1, sum);
    signalMass *= signal / count;
    thresholdMass *= threshold / count;
    thresholdBelow += thresholdMass;
  }
}

/** Marcum's Q for a strong echo: the in-phase noise's tail, averaged over the quadrature noise. */
function byQuadrature(threshold: number, signal: number): number {
  const { step, reach } = QUADRATURE;
  let sum = 0;
  for (let across = -reach; across <= reach; across += step) {
    const gap = Math.sqrt(threshold - across ** 2) - Math.sqrt(signal);
    sum += Math.exp(-(across ** 2)) * componentTail(gap);
  }
  return Math.min(1, (sum * step) / Math.sqrt(Math.PI));
}

function steadyExceedance(threshold: number, signal: number): number {
  const gap = Math.sqrt(signal) - Math.sqrt(threshold);
  if (gap > SURELY_ABOVE) return 1;
  if (gap < -SURELY_BELOW) return 0;
  return (signal > MAX_SERIES_SIGNAL ? byQuadrature : bySeries)(threshold, signal);
}

/** The textbook P(|z|² > threshold), for a target in complex Gaussian interference of a given power. */
export function gaussianExceedance(threshold: number, target: Target, interference = 1): number {
  const level = threshold / interference;
  const signal = target.power / interference;
  switch (target.model) {
    case "swerling0":
      return steadyExceedance(level, signal);
    case "swerling1":
    case "swerling2":
      return Math.exp(-level / (1 + signal));
    case "swerling3":
    case "swerling4": {
      const reduced = level / (1 + signal / 2);
      return Math.exp(-reduced) * (1 + (reduced * signal) / (2 + signal));
    }
  }
}
