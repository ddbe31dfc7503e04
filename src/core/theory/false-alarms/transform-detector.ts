import besselj0 from "@stdlib/math-base-special-besselj0";
import besselj1 from "@stdlib/math-base-special-besselj1";
import { clamp } from "../../math/spacing.ts";
import type { Steps } from "../../math/steps.ts";
import { TARGET_LAW } from "../../scenario/model-options.ts";
import type { EchoGroup } from "./cell-echoes.ts";
import type { Detector, Target } from "./detector.ts";
import { echoTransform, tabulateForShape } from "./echo-transform.ts";
import { componentTail } from "./summed-looks.ts";
import { meanOverGains } from "./target-gains.ts";

/** Rounding leaves about 1e-14 in a chance, which is a ten-thousandth of this rate. */
const MIN_RATE = 1e-10;
const ROUNDING = 5e-14;

/** Nodes lie at x = knee · ln(1 + e^u) for even steps of u: geometric near 0, and even far out. */
const GRID = { knee: 8, step: 1 / 16, first: -19 };

/** The budget: the taper's width doubles from `least` until two answers agree, or it is `most`. */
const TAPER_WIDTH = { least: 12, most: 12 * 2 ** 10 };
const AGREEMENT = { sought: 1e-7, accepted: 1e-4 };

/** The taper's middle, in widths. It then starts at 1 and ends at 0 to the last digit. */
const TAPER_MIDDLE = 6;

/** Past this exponent, the noise alone has ended the integrand. */
const DEAD_EXPONENT = 42;

/** Below ln v for any threshold and suppression that a scenario can have. */
const MIN_LN_V = -400;

/** Below this ln(v · power) an echo's transform has no ripples, and a coarser table does. */
const RIPPLES_FROM = -3.5;

const NODES_PER_STEP = 32;

/** The characteristic function of the target's echo, at v = k²/4. */
function targetTransform({ model, power }: Target, v: number): number {
  switch (model) {
    case "swerling0":
      return besselj0(2 * Math.sqrt(v * power));
    case "swerling1":
    case "swerling2":
      return Math.exp(-v * power);
    case "swerling3":
    case "swerling4":
      return (1 - (v * power) / 2) * Math.exp((-v * power) / 2);
  }
}

/**
 * P(|z| ≤ R) = R ∫ J₁(kR) Φ(k) dk. Bright, sparse clutter leaves Φ flat for millions of J₁'s
 * periods, which cancel, so a smooth taper ends the integral early.
 */
function* chanceWithin(
  threshold: number,
  target: Target,
  clutterExponent: (v: number) => number,
  taperWidth: number,
): Steps<number> {
  // The grid has to follow the quicker of the two Bessel functions.
  const scale =
    TARGET_LAW[target.model] === "steady" ? Math.max(threshold, target.power) : threshold;
  const radius = Math.sqrt(threshold / scale);
  let sum = 0;
  for (let node = 0; ; node++) {
    const u = GRID.first + node * GRID.step;
    const x = GRID.knee * (Math.max(u, 0) + Math.log1p(Math.exp(-Math.abs(u))));
    const v = (x * x) / (4 * scale);
    if (v > DEAD_EXPONENT || x > 2 * TAPER_MIDDLE * taperWidth) return sum * radius;

    const spacing = (GRID.knee * GRID.step) / (1 + Math.exp(-u));
    const taper = componentTail(x / taperWidth - TAPER_MIDDLE);
    const transform = Math.exp(-v - clutterExponent(v)) * targetTransform(target, v);
    sum += spacing * taper * besselj1(radius * x) * transform;
    if (node % NODES_PER_STEP === 0) yield;
  }
}

/** For any Weibull shape: inverts the characteristic function of the echoes' coherent sum. */
export function transformDetector(echoes: readonly EchoGroup[], shape: number): Detector {
  const oneEcho = echoTransform(shape);
  const groups = echoes.map(({ count, power }) => ({ count, lnPower: Math.log(power) }));
  return exponentDetector(
    (lnV) => groups.reduce((sum, { count, lnPower }) => sum + count * oneEcho(lnV + lnPower), 0),
    shape,
    groups.reduce((most, { lnPower }) => Math.max(most, lnPower), -Infinity),
  );
}

/** The same, given ln v ↦ −ln of the clutter's characteristic function. */
export function exponentDetector(
  exponentAt: (lnV: number) => number,
  shape: number,
  lnBrightest: number,
): Detector {
  const smooth = tabulateForShape(exponentAt, Math.min(shape, 1), MIN_LN_V);
  const rippled = tabulateForShape(exponentAt, shape, MIN_LN_V);
  const isSmooth = (lnV: number) => shape <= 1 || lnV + lnBrightest < RIPPLES_FROM;
  const allEchoes = (lnV: number) => (isSmooth(lnV) ? smooth(lnV) : rippled(lnV));
  function* passing(threshold: number, target: Target, clutterGain: number): Steps<number | null> {
    const exponent = (v: number) => allEchoes(Math.log(v * clutterGain));
    let before = Infinity;
    for (let width = TAPER_WIDTH.least; width <= TAPER_WIDTH.most; width *= 2) {
      const chance = 1 - (yield* chanceWithin(threshold, target, exponent, width));
      const allowed = width < TAPER_WIDTH.most ? AGREEMENT.sought : AGREEMENT.accepted;
      if (Math.abs(chance - before) <= allowed * chance + ROUNDING) return clamp(chance, 0, 1);
      before = chance;
    }
    return null;
  }
  return {
    leastRate: MIN_RATE,
    exceedance: (threshold, target, clutterGain) =>
      meanOverGains(target, (seen) => passing(threshold, seen, clutterGain)),
  };
}
