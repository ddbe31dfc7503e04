import gamma from "@stdlib/math-base-special-gamma";
import { lnComplexGamma } from "../../math/complex-gamma.ts";
import { tabulate } from "../../math/interpolation.ts";
import { memoise } from "../../math/memoise.ts";

type Complex = readonly [real: number, imaginary: number];

/** In ln v: below `series` two terms of the power series do; below `weak` the first is split off. */
const LIMITS = { series: -22, weak: -3 };

/**
 * ln v ↦ (1/2πi) ∫ Γ(s) Γ(1 − s/α) / Γ(1 − s) v^(−s) ds along Re s = `line`, by the trapezoid
 * rule. `clearance` is the distance to the nearest pole, which sets the step.
 */
function mellinIntegral(shape: number, line: number, clearance: number) {
  const step = clearance / 6.5;
  const length = Math.ceil((26 * shape + 6) / step);
  const terms = Array.from({ length }, (_, index): Complex => {
    const height = index * step;
    const above = lnComplexGamma(line, height);
    const moment = lnComplexGamma(1 - line / shape, -height / shape);
    const below = lnComplexGamma(1 - line, -height);
    const size = Math.exp(above.lnSize + moment.lnSize - below.lnSize) * (index === 0 ? 0.5 : 1);
    const phase = above.phase + moment.phase - below.phase;
    return [size * Math.cos(phase), size * Math.sin(phase)];
  });

  return (lnV: number) => {
    const cosine = Math.cos(step * lnV);
    const sine = -Math.sin(step * lnV);
    let real = 0;
    let imaginary = 0;
    for (let index = length - 1; index >= 0; index--) {
      const term = terms[index]!;
      const turned = real * cosine - imaginary * sine;
      imaginary = real * sine + imaginary * cosine + term[1];
      real = turned + term[0];
    }
    return (real * step * Math.exp(-line * lnV)) / Math.PI;
  };
}

/** `tabulate` in pieces short enough for the ripples that nearly equal scatterers give. */
export function tabulateForShape(f: (lnV: number) => number, shape: number, min: number) {
  const piecesPerUnit = 2 ** Math.max(0, Math.ceil(Math.log2(1.4 * shape)));
  const table = tabulate((x) => f(x / piecesPerUnit), min * piecesPerUnit);
  return (lnV: number) => table(lnV * piecesPerUnit);
}

function buildTransform(shape: number): (lnV: number) => number {
  const meanRcs = gamma(1 + 1 / shape);
  const meanSquareRcs = gamma(1 + 2 / shape);
  const remainder = mellinIntegral(shape, -1.5, 0.5);
  const line = Math.min(shape, 1) / 2;
  const meanBessel = mellinIntegral(shape, line, line);

  const weak = tabulate((lnV) => meanRcs * Math.exp(lnV) - remainder(lnV), LIMITS.series);
  const strong = tabulateForShape((lnV) => 1 - meanBessel(lnV), shape, LIMITS.weak);
  const saturated = 40 / shape + 2 * Math.log1p(shape) + 2;

  return (lnV) => {
    if (lnV > saturated) return 1;
    if (lnV >= LIMITS.weak) return strong(lnV);
    if (lnV >= LIMITS.series) return weak(lnV);
    const v = Math.exp(lnV);
    return meanRcs * v - (meanSquareRcs * v * v) / 4;
  };
}

/**
 * For a Weibull shape, ln v ↦ 1 − E J₀(2√(vW)). A rate of 1e-10 is a small difference of such
 * values, so this is good to nearly every digit, which a quadrature of J₀'s oscillations is not.
 */
export const echoTransform = memoise(buildTransform, 4);
