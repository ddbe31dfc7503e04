import { fillWords, nextUniform } from "../math/random/generator.ts";
import { drawPoisson } from "../math/random/poisson.ts";
import { fillFromTable } from "../math/random/quantile-table.ts";
import { drawEchoes, DRAWS_PER_FILL } from "./draw-echoes.ts";
import { MAX_LAYER_DRAWS } from "./block.ts";
import type { TrialModel } from "./trial-model.ts";

/** Steps of 1.5 milliradians, which is far finer than any spread of amplitudes can show. */
const PHASE_BITS = 12;
export const PHASES = 2 ** PHASE_BITS;

/** A quarter turn more than the whole, so that the same table gives the cosines. */
export const SINES = Float32Array.from({ length: 1.25 * PHASES }, (_, step) =>
  Math.sin((2 * Math.PI * step) / PHASES),
);

// Nothing yields between filling and reading these, so interleaved blocks can share them.
const words = new Int32Array(2 * DRAWS_PER_FILL);
const strengths = new Float64Array(DRAWS_PER_FILL);
const crossSections = new Float64Array(DRAWS_PER_FILL);

/** Lists how far each target clears the noise, leaving out those that don't, and counts them. */
function drawTargets(model: TrialModel, state: Int32Array, margins: Float64Array): number {
  let kept = 0;
  for (let left = margins.length; left > 0; left -= DRAWS_PER_FILL) {
    const count = Math.min(DRAWS_PER_FILL, left);
    fillFromTable(model.targetRcs, state, crossSections, count);
    for (let index = 0; index < count; index++) {
      const margin = crossSections[index]! - model.noise;
      margins[kept] = margin;
      kept += Number(margin >= 0);
    }
  }
  return kept;
}

/** Gives each scatterer to a trial at random, and adds its wave to that trial's field. */
function drawWaves(
  model: TrialModel,
  state: Int32Array,
  fields: Float64Array,
  count: number,
): void {
  fillWords(state, words, 2 * count);
  drawEchoes(model, state, strengths, crossSections, count);
  const trialsPerWord = fields.length / 2 / 2 ** 31;
  for (let index = 0; index < count; index++) {
    const real = 2 * (((words[index]! >>> 1) * trialsPerWord) | 0);
    const phase = words[count + index]! >>> (32 - PHASE_BITS);
    // A table's line through negligible values may dip below 0.
    const amplitude = Math.sqrt(Math.abs(strengths[index]! * crossSections[index]!));
    fields[real]! += amplitude * SINES[phase + PHASES / 4]!;
    fields[real + 1]! += amplitude * SINES[phase]!;
  }
}

/**
 * Like `runBlock`, for echoes that add as waves. A later scatterer may cancel an earlier one, so
 * only noise can settle a trial before all its clutter is drawn.
 */
export function* runCoherentBlock(
  model: TrialModel,
  state: Int32Array,
  margins: Float64Array,
): Generator<number, number, void> {
  const alive = drawTargets(model, state, margins);
  yield margins.length;
  if (alive === 0) return 0;

  // The real and imaginary parts of each trial's sum, side by side.
  const fields = new Float64Array(2 * alive);
  let remaining = drawPoisson(() => nextUniform(state), model.meanScatterers * alive);
  while (remaining > 0) {
    const count = Math.min(remaining, MAX_LAYER_DRAWS);
    for (let drawn = 0; drawn < count; drawn += DRAWS_PER_FILL) {
      drawWaves(model, state, fields, Math.min(DRAWS_PER_FILL, count - drawn));
    }
    remaining -= count;
    yield count;
  }

  let seen = 0;
  for (let trial = 0; trial < alive; trial++) {
    seen += Number(margins[trial]! >= fields[2 * trial]! ** 2 + fields[2 * trial + 1]! ** 2);
  }
  return seen;
}
