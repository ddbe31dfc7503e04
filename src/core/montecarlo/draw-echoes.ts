import { fillFromTable } from "../math/random/quantile-table.ts";
import type { TrialModel } from "./trial-model.ts";

/** Few enough that a block's working arrays stay in the processor's first cache. */
export const DRAWS_PER_FILL = 512;

const gains = new Float64Array(DRAWS_PER_FILL);

/** Draws `count` scatterers: the strength that each has from its range and bearing, and its RCS. */
export function drawEchoes(
  model: TrialModel,
  state: Int32Array,
  strengths: Float64Array,
  crossSections: Float64Array,
  count: number,
): void {
  fillFromTable(model.strength, state, strengths, count);
  if (model.beam) {
    fillFromTable(model.beam, state, gains, count);
    // A line through negligible gains may dip below 0.
    for (let index = 0; index < count; index++) strengths[index]! *= Math.abs(gains[index]!);
  }
  fillFromTable(model.clutterRcs, state, crossSections, count);
}
