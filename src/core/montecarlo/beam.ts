import { fillFromTable, type QuantileTable } from "../math/random/quantile-table.ts";

/** Few enough that a block's working arrays stay in the processor's first cache. */
export const DRAWS_PER_FILL = 512;

const gains = new Float64Array(DRAWS_PER_FILL);

/** Gives each of `count` scatterers a random bearing, and weakens it by the pattern there. */
export function applyBeam(
  beam: QuantileTable,
  state: Int32Array,
  strengths: Float64Array,
  count: number,
): void {
  fillFromTable(beam, state, gains, count);
  // A line through negligible gains may dip below 0.
  for (let index = 0; index < count; index++) strengths[index]! *= Math.abs(gains[index]!);
}
