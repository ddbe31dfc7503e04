import { fillWords, nextUniform } from "../math/random/generator.ts";
import { drawPoisson } from "../math/random/poisson.ts";
import { drawFromTable } from "../math/random/quantile-table.ts";
import { MAX_BLOCK_TRIALS } from "./cost.ts";
import type { TrialModel } from "./trial-model.ts";

/** Scatterers a trial in the first layer. Each later layer is twice as deep. */
const FIRST_LAYER = 1;

/** About 2 ms of work. More would make a crowded cell slow to cancel. */
const MAX_LAYER_DRAWS = 2 ** 18;

const WORDS_PER_SCATTERER = 3;
const SCATTERERS_PER_FILL = 1024;
const PER_WORD = 2 ** -32;

// Nothing yields between filling and reading these, so interleaved blocks can share them.
const words = new Uint32Array(
  Math.max(MAX_BLOCK_TRIALS, WORDS_PER_SCATTERER * SCATTERERS_PER_FILL),
);

interface Block {
  model: TrialModel;
  state: Int32Array;
  /** By how much each target's echo exceeds what it needs so far. The first `alive` are in use. */
  margins: Float64Array;
  alive: number;
}

function drawTargets({ model, state, margins, alive }: Block): void {
  const { targetRcs, noise } = model;
  fillWords(state, words, alive);
  for (let trial = 0; trial < alive; trial++) {
    margins[trial] = drawFromTable(targetRcs, words[trial]!, state) - noise;
  }
}

/** Gives each scatterer to a trial at random, and takes its echo from that trial's margin. */
function drawScatterers({ model, state, margins, alive }: Block, count: number): void {
  const { strength, clutterRcs } = model;
  const wordCount = WORDS_PER_SCATTERER * count;
  const trialsPerWord = alive * PER_WORD;
  fillWords(state, words, wordCount);
  for (let at = 0; at < wordCount; at += WORDS_PER_SCATTERER) {
    const trial = (words[at]! * trialsPerWord) | 0;
    margins[trial]! -=
      drawFromTable(strength, words[at + 1]!, state) *
      drawFromTable(clutterRcs, words[at + 2]!, state);
  }
}

/** Clutter only ever lowers a margin, so a trial that is lost needs no more of it. */
function dropLost(block: Block): void {
  const { margins, alive } = block;
  let kept = 0;
  for (let trial = 0; trial < alive; trial++) {
    const margin = margins[trial]!;
    margins[kept] = margin;
    kept += Number(margin >= 0);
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
  drawTargets(block);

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
