import type { Scatterer } from "../../../core/fdtd/scene.ts";
import { toDecibels } from "../../../core/math/decibels.ts";
import { formatQuantity } from "../../../core/scenario/format.ts";
import type { Ring } from "../../../core/studies/waves/field-result.ts";

/** Within this of 1, a fitted q moves H by under 2 dB across the rings. */
const NEAR_FREE_SPACE = 0.15;

/** The ring that is farthest from free space, in words. */
function largestGap(rings: readonly Ring[]): string {
  const gaps = rings.map(({ rangeM, powerRatio }) => ({
    rangeM,
    gapDb: toDecibels(powerRatio ** 2),
  }));
  const { rangeM, gapDb } = gaps.reduce((widest, gap) =>
    Math.abs(gap.gapDb) > Math.abs(widest.gapDb) ? gap : widest,
  );
  const size = formatQuantity(Math.abs(gapDb), "dB", 2);
  const side = gapDb > 0 ? "above" : "below";
  return `The widest gap is at ${formatQuantity(rangeM, "m")}, where H is ${size} ${side} free space.`;
}

function trendOf(exponent: number): string {
  if (exponent > 1 + NEAR_FREE_SPACE)
    return "H falls faster than in free space: the clutter turns the wave back, so it builds up near the source and thins out farther away.";
  if (exponent < 1 - NEAR_FREE_SPACE)
    return "H falls more slowly than in free space: echoes have strengthened the outer rings against the inner ones.";
  return "The clutter casts shadows but absorbs nothing, so around a whole ring H falls much as it does in free space.";
}

export function whatToNotice(
  scatterers: readonly Scatterer[],
  rings: readonly Ring[],
  exponent: number | null,
): string {
  if (scatterers.every(({ permittivity }) => permittivity === 1))
    return "Nothing here scatters, so this is free space. In two dimensions the power thins out as 1/r each way, which is q = 1.";
  if (exponent === null)
    return "Too little of the wave gets through the clutter to fit an exponent.";
  return `${trendOf(exponent)} ${largestGap(rings)}`;
}
