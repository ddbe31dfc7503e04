import { fillWords, nextUniform } from "../math/random/generator.ts";
import { drawPoisson } from "../math/random/poisson.ts";
import { fillFromTable } from "../math/random/quantile-table.ts";
import type { TrialModel } from "./trial-model.ts";

/** Scatterers a trial in the first layer. Each later layer is twice as deep. */
const FIRST_LAYER = 1;

/** About 2 ms of work. More would make a crowded cell slow to cancel. */
const MAX_LAYER_DRAWS = 2 ** 18;

/** Few enough that the three arrays below stay in the processor's first cache. */
const SCATTERERS_PER_FILL = 512;

// Nothing yields between filling and reading these, so interleaved blocks can share them.
const owners = new Int32Array(SCATTERERS_PER_FILL);
const strengths = new Float64Array(SCATTERERS_PER_FILL);
const crossSections = new Float64Array(SCATTERERS_PER_FILL);

interface Block {
  model: TrialModel;
  state: Int32Array;
  /** Each target's echo less the clutter so far. Only the first `alive` are in use. */
  margins: Float64Array;
  alive: number;
}

/** Gives each scatterer to a trial at random, and takes its echo from that trial's margin. */
function drawScatterers({ model, state, margins, alive }: Block, count: number): void {
  fillWords(state, owners, count);
  fillFromTable(model.strength, state, strengths, count);
  fillFromTable(model.clutterRcs, state, crossSections, count);
  const trialsPerWord = alive / 2 ** 32;
  for (let index = 0; index < count; index++) {
    const trial = ((owners[index]! >>> 0) * trialsPerWord) | 0;
    margins[trial]! -= strengths[index]! * crossSections[index]!;
  }
}

/** Clutter only ever lowers a margin, so a trial that is lost needs no more of it. */
function dropLost(block: Block): void {
  const { margins, alive } = block;
  const { noise } = block.model;
  let kept = 0;
  for (let trial = 0; trial < alive; trial++) {
    const margin = margins[trial]!;
    margins[kept] = margin;
    kept += Number(margin >= noise);
  }
  block.alive = kept;
}

/**
 * Runs one trial for each element of `margins`, and returns how many see their target. It yields
 * the number of draws after each layer.
 *
 * A Poisson process is the sum of thinner ones, so the clutter is laid down in layers, and only on
 * the trials still alive. One Poisson total dealt out at random gives each of them an independent
 * Poisson count, with no loop of unpredictable length for the processor to stumble on.
 */
export function* runBlock(
  model: TrialModel,
  state: Int32Array,
  margins: Float64Array,
): Generator<number, number, void> {
  const block = { model, state, margins, alive: margins.length };
  const random = () => nextUniform(state);
  fillFromTable(model.targetRcs, state, margins, block.alive);

  let remaining = model.meanScatterers;
  let depth = FIRST_LAYER;
  do {
    depth = Math.min(depth, remaining, MAX_LAYER_DRAWS / block.alive);
    const count = drawPoisson(random, depth * block.alive);
    for (let drawn = 0; drawn < count; drawn += SCATTERERS_PER_FILL) {
      drawScatterers(block, Math.min(SCATTERERS_PER_FILL, count - drawn));
    }
    yield block.alive + count;
    dropLost(block);
    remaining -= depth;
    depth *= 2;
  } while (remaining > 0 && block.alive > 0);
  return block.alive;
}
