import { seedState } from "../math/random/generator.ts";
import type { ThresholdRule } from "../radar/threshold-rule.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { BLOCK_FIELDS, CellBlock } from "./cell-block.ts";
import type { TrialRequest } from "./count-detections.ts";
import { drawsPerCrossingTrial } from "./crossing-cost.ts";
import { passes, referenceCells } from "./crossing.ts";
import { echoModel } from "./echo-model.ts";

/** Crowded cells get smaller blocks, so that they too spread over workers. */
const BLOCK_DRAWS = 2 ** 20;

/** Each report is a message between threads, so most pauses carry none. */
const DRAWS_PER_REPORT = 2 ** 22;

/** Sets these draws apart from those of P_DC with the same seed. */
const STREAM = 2 ** 32;

export interface CrossingRequest extends Omit<TrialRequest, "pathGain"> {
  rule: ThresholdRule;
}

export interface CrossingTally {
  trials: number;
  /** Crossings with the target, and in the same cells without it. */
  detections: number;
  falseAlarms: number;
}

/** It depends on the scenario alone, never on who runs the blocks. */
function trialsPerBlock(scenario: Scenario, cells: number): number {
  const byMemory = BLOCK_FIELDS / (cells * scenario.looks);
  return Math.max(1, Math.floor(Math.min(byMemory, BLOCK_DRAWS / drawsPerCrossingTrial(scenario))));
}

/** Draws every echo that a detector sees, and counts the sums that pass its threshold. */
export function* countCrossings(
  request: CrossingRequest,
): Generator<CrossingTally | undefined, CrossingTally, void> {
  const { scenario, rule, trials, seed, streams = [], share = { index: 0, of: 1 } } = request;
  const references = referenceCells(rule);
  const blockTrials = trialsPerBlock(scenario, 1 + references);
  const trialsPerReport = DRAWS_PER_REPORT / drawsPerCrossingTrial(scenario);
  const cells = new CellBlock(echoModel(scenario), blockTrials * (1 + references));
  const sums = new Float64Array(blockTrials * (1 + references));
  const withTarget = new Float64Array(blockTrials);
  const tally = { trials: 0, detections: 0, falseAlarms: 0 };

  /** The first `size` cells are under test, and their reference cells follow. */
  function count(size: number): void {
    for (let trial = 0; trial < size; trial++) {
      const meanPower = cells.meanPowers[trial]!;
      const first = size + trial * references;
      tally.detections += Number(passes(rule, withTarget[trial]!, meanPower, sums, first));
      tally.falseAlarms += Number(passes(rule, sums[trial]!, meanPower, sums, first));
    }
    tally.trials += size;
  }

  let nextReport = 0;
  for (let block = share.index; block * blockTrials < trials; block += share.of) {
    const size = Math.min(blockTrials, trials - block * blockTrials);
    const state = seedState(seed, STREAM, ...streams, block);
    cells.clear(size * (1 + references));
    cells.drawNoise(state);
    yield* cells.addClutter(state);
    cells.sumLooks(sums);
    cells.sumWithTarget(state, size, withTarget);
    count(size);
    const isDue = tally.trials >= nextReport;
    if (isDue) nextReport = tally.trials + trialsPerReport;
    yield isDue ? { ...tally } : undefined;
  }
  return tally;
}
