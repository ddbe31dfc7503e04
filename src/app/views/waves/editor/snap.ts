import type { Point } from "../../../../core/fdtd/scene.ts";
import { toDigits } from "../../../../core/math/rounding.ts";
import { clamp } from "../../../../core/math/spacing.ts";

/** Drawn lengths are multiples of this power of ten: about a pixel, and short in a link. */
export function stepOf(sizeM: number): number {
  return Number(`1e${Math.floor(Math.log10(sizeM / 400))}`);
}

/** Drops the last digits that binary arithmetic leaves on a decimal, and the sign of −0. */
export function tidy(value: number): number {
  return toDigits(value, 12) + 0;
}

export function snap(lengthM: number, sizeM: number): number {
  const step = stepOf(sizeM);
  return tidy(Math.round(lengthM / step) * step);
}

/** The nearest round place that is at least `marginM` inside the region. */
export function snapInside([x, y]: Point, sizeM: number, marginM = 0): Point {
  const step = stepOf(sizeM);
  const edge = Math.max(0, Math.floor(tidy((sizeM / 2 - marginM) / step)) * step);
  return [snap(clamp(x, -edge, edge), sizeM), snap(clamp(y, -edge, edge), sizeM)];
}
