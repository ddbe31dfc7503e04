import type { Scatterer } from "../../../../core/fdtd/scene.ts";
import { toDecibels } from "../../../../core/math/decibels.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { Ring } from "../../../../core/studies/waves/field-result.ts";

/** Within this of 1, a fitted q moves H by under 2 dB across the rings. */
const NEAR_FREE_SPACE = 0.15;

/** Beyond this, the rings stand visibly apart from the free-space line. */
const VISIBLE_GAP_DB = 2;

/** The ring whose H is farthest from that of free space. */
function widestGap(rings: readonly Ring[]) {
  return rings
    .map(({ rangeM, powerRatio }) => ({ rangeM, gapDb: toDecibels(powerRatio ** 2) }))
    .reduce((widest, gap) => (Math.abs(gap.gapDb) > Math.abs(widest.gapDb) ? gap : widest));
}

function trendOf(exponent: number, gapDb: number): string {
  if (exponent > 1 + NEAR_FREE_SPACE)
    return "H falls faster than in free space: the clutter turns part of the wave back towards the source.";
  if (exponent < 1 - NEAR_FREE_SPACE)
    return "H falls more slowly than in free space: echoes have strengthened the outer rings against the inner ones.";
  if (Math.abs(gapDb) > VISIBLE_GAP_DB)
    return "H falls at about the free-space rate, but echoes are strong enough here to shift its level.";
  return "The clutter casts shadows but absorbs nothing, so around a whole ring H falls much as it does in free space.";
}

export function whatToNotice(
  bodies: readonly Pick<Scatterer, "permittivity">[],
  rings: readonly Ring[],
  exponent: number | null,
): string {
  if (bodies.every(({ permittivity }) => permittivity === 1))
    return "Nothing here scatters, so this is free space. In two dimensions the power thins out as 1/r each way, which is q = 1.";
  if (exponent === null)
    return "Too little of the wave gets through the clutter to fit an exponent.";

  const { rangeM, gapDb } = widestGap(rings);
  const gap = `${formatQuantity(Math.abs(gapDb), "dB", 2)} ${gapDb > 0 ? "above" : "below"}`;
  return `${trendOf(exponent, gapDb)} The widest gap is at ${formatQuantity(rangeM, "m")}, where H is ${gap} free space.`;
}
