import { countWordsBelow } from "../math/random/count-below.ts";
import { fillWords, nextUniform } from "../math/random/generator.ts";
import { chanceOfAnother, drawPoisson } from "../math/random/poisson.ts";
import { fillFromTable } from "../math/random/quantile-table.ts";
import { drawEchoes, DRAWS_PER_FILL } from "./draw-echoes.ts";
import type { TrialModel } from "./trial-model.ts";

/** Scatterers a trial in the first layer. Each later layer is twice as deep. */
const FIRST_LAYER = 1;

/** About 2 ms of work. More would make a crowded cell slow to cancel. */
export const MAX_LAYER_DRAWS = 2 ** 18;

// Nothing yields between filling and reading these, so interleaved blocks can share them.
const words = new Int32Array(DRAWS_PER_FILL);
const strengths = new Float64Array(DRAWS_PER_FILL);
const crossSections = new Float64Array(DRAWS_PER_FILL);

interface Block {
  model: TrialModel;
  state: Int32Array;
  /** The target's echo less the clutter so far, for each of the first `touched` trials. */
  margins: Float64Array;
  /** The trials not yet lost. */
  alive: number;
  /** Those of them that have met a scatterer. The rest are all alike, so they need no record. */
  touched: number;
}

/** Takes one more scatterer's echo from the margin of each of the first `trials`. */
function giveOneEach(block: Block, trials: number): void {
  const { margins } = block;
  for (let start = 0; start < trials; start += DRAWS_PER_FILL) {
    const count = Math.min(DRAWS_PER_FILL, trials - start);
    drawEchoes(block.model, block.state, strengths, crossSections, count);
    for (let index = 0; index < count; index++) {
      margins[start + index]! -= strengths[index]! * crossSections[index]!;
    }
  }
}

/**
 * At first the trials are all alike, so it is enough to draw how many get a scatterer, then how
 * many of those get a second, and so on. Returns the number of scatterers.
 */
function layFirstLayer(block: Block, depth: number): number {
  let scatterers = 0;
  for (let held = 0, trials = block.alive; trials > 0; held++) {
    const limit = Math.round(chanceOfAnother(held, depth) * 2 ** 32);
    trials = countWordsBelow(block.state, trials, limit);
    if (held === 0) block.touched = trials;
    giveOneEach(block, trials);
    scatterers += trials;
  }
  return scatterers;
}

/** Gives each scatterer to a trial at random, and takes its echo from that trial's margin. */
function dealScatterers(block: Block, count: number): void {
  const { state, margins } = block;
  fillWords(state, words, count);
  drawEchoes(block.model, block.state, strengths, crossSections, count);
  const trialsPerWord = block.alive / 2 ** 31;
  let { touched } = block;
  for (let index = 0; index < count; index++) {
    const owner = ((words[index]! >>> 1) * trialsPerWord) | 0;
    // An untouched owner takes the next free record. The mask spares an unpredictable branch.
    const beyond = owner - touched;
    const ifTouched = beyond >> 31;
    margins[touched + (beyond & ifTouched)]! -= strengths[index]! * crossSections[index]!;
    touched += 1 + ifTouched;
  }
  block.touched = touched;
}

/**
 * One Poisson total dealt out at random gives each trial an independent Poisson count, with no
 * loop of unpredictable length for the processor to stumble on. Returns that total.
 */
function layLaterLayer(block: Block, depth: number): number {
  const scatterers = drawPoisson(() => nextUniform(block.state), depth * block.alive);
  for (let drawn = 0; drawn < scatterers; drawn += DRAWS_PER_FILL) {
    dealScatterers(block, Math.min(DRAWS_PER_FILL, scatterers - drawn));
  }
  return scatterers;
}

/**
 * Adds the target's echo to the margins from `firstNew` on, and drops the trials that are lost.
 * Clutter only ever lowers a margin, so they need no more of it.
 */
function dropLost(block: Block, firstNew: number): void {
  const { model, state, margins, touched } = block;
  const { noise } = model;
  let kept = 0;
  for (let trial = 0; trial < firstNew; trial++) {
    const margin = margins[trial]!;
    margins[kept] = margin;
    kept += Number(margin >= noise);
  }
  for (let start = firstNew; start < touched; start += DRAWS_PER_FILL) {
    const count = Math.min(DRAWS_PER_FILL, touched - start);
    fillFromTable(model.targetRcs, state, crossSections, count);
    for (let index = 0; index < count; index++) {
      const margin = margins[start + index]! + crossSections[index]!;
      margins[kept] = margin;
      kept += Number(margin >= noise);
    }
  }
  margins.fill(0, kept, touched);
  block.alive -= touched - kept;
  block.touched = kept;
}

/**
 * Runs one trial for each element of `margins`, and returns how many see their target. It yields
 * the number of draws after each layer. `margins` must be all zeros, and is left so.
 *
 * A Poisson process is the sum of thinner ones, so the clutter is laid down in layers, and only on
 * the trials still alive.
 */
export function* runBlock(
  model: TrialModel,
  state: Int32Array,
  margins: Float64Array,
): Generator<number, number, void> {
  const block = { model, state, margins, alive: margins.length, touched: 0 };

  let remaining = model.meanScatterers;
  let depth = FIRST_LAYER;
  let layLayer = layFirstLayer;
  do {
    depth = Math.min(depth, remaining, MAX_LAYER_DRAWS / block.alive);
    const touchedBefore = block.touched;
    yield block.alive + layLayer(block, depth);
    dropLost(block, touchedBefore);
    remaining -= depth;
    depth *= 2;
    layLayer = layLaterLayer;
  } while (remaining > 0 && block.alive > 0);
  margins.fill(0, 0, block.touched);

  // A trial with an empty cell draws its target too, and needs only to beat the noise.
  const emptyCells = block.alive - block.touched;
  return block.touched + countWordsBelow(state, emptyCells, model.wordsAboveNoise);
}
