import { bisectRight, deviation } from "d3-array";
import { seedState } from "../math/random/generator.ts";
import { clamp } from "../math/spacing.ts";
import { mean, wilsonInterval } from "../math/statistics.ts";
import type { Steps } from "../math/steps.ts";
import type { ThresholdRule } from "../radar/threshold-rule.ts";
import { FIXED_SEED } from "../scenario/check-value.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { AlarmRate, type NoiseExceedance, type Rate } from "./alarm-rate.ts";
import { BLOCK_FIELDS, CellBlock } from "./cell-block.ts";
import { drawsPerShadow } from "./cost.ts";
import { passes, referenceCells } from "./crossing.ts";
import { cellDraws } from "./crossing-cost.ts";
import { echoModel, type EchoModel } from "./echo-model.ts";
import { BLOCKS_PER_ROUND } from "./rare-cells.ts";

/** The draws that P_D may take, and the false-alarm rate too: a few seconds of one core each. */
export const MAX_DETECTION_DRAWS = 2e8;

/** A cell drawn for the rate costs this many plain ones, with its crowding, weight and bin. */
const RARE_CELL = { times: 4, plus: 12 };

/** Fewer say too little about their own spread. */
const MIN_BLOCKS = 16;
const MIN_BLOCK_CELLS = 16;

/** The rate's wanted standard error, as a share of itself, over the half-width wanted of P_D. */
const RATE_ERROR_PER_HALF_WIDTH = 7.5;

/** After this many rounds less is asked of the rate, whose verdict is a factor of ten wide. */
const PATIENT_ROUNDS = 8;

/** Past this share of itself, a rate rests on a few samples, and so does its standard error. */
export const MAX_RATE_ERROR = 0.15;

/** In ln τ. */
const THRESHOLD_TOLERANCE = 1e-5;

const DEVIATIONS = 2;

export interface DetectionRequest {
  scenario: Scenario;
  /** The rule in noise alone. A fixed threshold is raised until it gives the rate in clutter. */
  noiseRule: ThresholdRule;
  exceedance: NoiseExceedance;
  halfWidth: number;
  /** The draws that P_D may take, and the rate too. */
  maxDraws: number;
  /** Hears of the draws as they are made. */
  onDraws?: (draws: number) => void;
}

export interface DetectionEstimate extends Rate {
  pd: number;
  /** About the 95% half-width of `pd`. */
  halfWidth: number;
  threshold?: number;
}

interface Run extends DetectionRequest {
  model: EchoModel;
  alarms: AlarmRate;
  blockCells: number;
  blockDraws: number;
  roundDraws: number;
  maxBlocks: number;
  maxRounds: number;
}

/** Blocks of cells, each summed with a target and without. */
function targetBlocks({ model, blockCells, blockDraws, onDraws }: Run) {
  const state = seedState(FIXED_SEED, 0);
  const block = new CellBlock(model, blockCells);
  const withTarget = new Float64Array(blockCells);
  function* draw(): Steps<void> {
    onDraws?.(blockDraws);
    block.clear(blockCells);
    block.drawNoise(state);
    yield* model.shape === 1 ? block.addGaussianClutter(state) : block.addClutter(state);
    block.sumWithTarget(state, blockCells, withTarget);
    yield;
  }
  return { block, withTarget, draw };
}

function countedHalfWidth(share: number, trials: number): number {
  const { low, high } = wilsonInterval(share * trials, trials);
  return (high - low) / 2;
}

/**
 * Each cell of a ring is tested against those that follow it, as in a real CFAR, so one layout
 * serves many trials. That ties the trials together, so the error comes from whole blocks.
 */
function* adaptivePd(run: Run): Steps<{ pd: number; halfWidth: number }> {
  const { noiseRule, blockCells, maxBlocks } = run;
  const { block, withTarget, draw } = targetBlocks(run);
  const references = referenceCells(noiseRule);
  const sums = new Float64Array(blockCells + references);
  const shares: number[] = [];
  for (;;) {
    yield* draw();
    block.sumLooks(sums);
    sums.copyWithin(blockCells, 0, references);
    let seen = 0;
    for (let cell = 0; cell < blockCells; cell++) {
      seen += Number(passes(noiseRule, withTarget[cell]!, block.meanPowers[cell]!, sums, cell + 1));
    }
    if (shares.push(seen / blockCells) % MIN_BLOCKS !== 0) continue;
    const pd = mean(shares);
    const byBlocks = (DEVIATIONS * deviation(shares)!) / Math.sqrt(shares.length);
    const halfWidth = Math.max(byBlocks, countedHalfWidth(pd, shares.length * blockCells));
    if (halfWidth <= run.halfWidth || shares.length >= maxBlocks) return { pd, halfWidth };
  }
}

/** Doubles the draws behind the rate until `assess` is content, or the budget ends. */
function* refine<Result>(
  { alarms, maxRounds, roundDraws, onDraws }: Run,
  assess: (rounds: number) => Steps<{ result: Result; isEnough: boolean }>,
): Steps<Result> {
  for (let rounds = 0, wanted = 2; ; wanted *= 2) {
    for (; rounds < Math.min(wanted, maxRounds); rounds++) {
      onDraws?.(roundDraws);
      yield* alarms.drawRound();
    }
    const { result, isEnough } = yield* assess(rounds);
    if (isEnough || rounds >= maxRounds) return result;
  }
}

function* adaptiveEstimate(run: Run): Steps<DetectionEstimate> {
  const rate = yield* refine(run, function* (rounds) {
    const slack = Math.max(1, rounds / PATIENT_ROUNDS);
    const wanted = Math.min(slack * RATE_ERROR_PER_HALF_WIDTH * run.halfWidth, MAX_RATE_ERROR / 2);
    const result = yield* run.alarms.estimate();
    return { result, isEnough: result.error <= wanted * result.rate };
  });
  return { ...rate, ...(yield* adaptivePd(run)) };
}

/** Bisection from below: clutter can only raise the threshold that noise alone needs. */
function* thresholdAt(alarms: AlarmRate, rate: number, inNoise: number): Steps<number> {
  function* isTooLow(lnThreshold: number): Steps<boolean> {
    const found = yield* alarms.estimate({ kind: "fixed", threshold: Math.exp(lnThreshold) });
    yield;
    return found.rate > rate;
  }
  let low = Math.log(inNoise);
  let high = low + 1;
  while (yield* isTooLow(high)) [low, high] = [high, high + 2 * (high - low)];
  while (high - low > THRESHOLD_TOLERANCE) {
    const middle = (low + high) / 2;
    if (yield* isTooLow(middle)) low = middle;
    else high = middle;
  }
  return Math.exp((low + high) / 2);
}

/** The sorted sums of enough cells with a target to give P_D at any threshold. */
function* targetSums(run: Run): Steps<Float64Array[]> {
  const { withTarget, draw } = targetBlocks(run);
  // Half the variance is left to the threshold.
  const wanted = Math.ceil(2 / run.halfWidth ** 2 / run.blockCells);
  const blocks: Float64Array[] = [];
  while (blocks.length < Math.min(wanted, run.maxBlocks)) {
    yield* draw();
    blocks.push(withTarget.toSorted());
  }
  return blocks;
}

function* fixedEstimate(run: Run, inNoise: number): Steps<DetectionEstimate> {
  const { alarms, blockCells } = run;
  const rate = run.scenario.falseAlarmRate;
  const blocks = yield* targetSums(run);
  const pdAt = (threshold: number) =>
    mean(blocks.map((sums) => 1 - bisectRight(sums, threshold) / blockCells));

  return yield* refine(run, function* () {
    const threshold = yield* thresholdAt(alarms, rate, inNoise);
    const { error } = yield* alarms.estimate({ kind: "fixed", threshold });
    const laxer = yield* thresholdAt(alarms, rate + DEVIATIONS * error, inNoise);
    const pd = pdAt(threshold);
    const byThreshold = pdAt(laxer) - pd;
    const halfWidth = Math.hypot(byThreshold, countedHalfWidth(pd, blocks.length * blockCells));
    const isEnough =
      byThreshold <= run.halfWidth / Math.SQRT2 && error <= (MAX_RATE_ERROR / 2) * rate;
    return { result: { pd, halfWidth, rate, error, threshold }, isEnough };
  });
}

/** P_D and the false-alarm rate in any clutter, from a fixed seed. Null for too crowded a cell. */
export function* estimateDetection(request: DetectionRequest): Steps<DetectionEstimate | null> {
  const { scenario, noiseRule, exceedance, maxDraws } = request;
  const { looks, weibullShape } = scenario;
  const { layout, eachLook } = cellDraws(scenario);
  const draws =
    layout + drawsPerShadow(scenario) + looks * (3 + (weibullShape === 1 ? 0 : eachLook));
  const rareDraws = RARE_CELL.times * draws + RARE_CELL.plus;
  const affordable = maxDraws / (MIN_BLOCKS * rareDraws);
  const fewest = Math.max(MIN_BLOCK_CELLS, 2 * referenceCells(noiseRule));
  if (!(affordable >= fewest)) return null;

  const blockCells = Math.floor(clamp(BLOCK_FIELDS / 2 / looks, fewest, affordable));
  const model = echoModel(scenario);
  const blockDraws = blockCells * draws;
  const roundDraws = BLOCKS_PER_ROUND * blockCells * rareDraws;
  const run = {
    ...request,
    model,
    alarms: new AlarmRate(model, noiseRule, exceedance, seedState(FIXED_SEED, 1), blockCells),
    blockCells,
    blockDraws,
    roundDraws,
    maxBlocks: Math.floor(maxDraws / blockDraws),
    maxRounds: Math.floor(maxDraws / roundDraws),
  };
  if (noiseRule.kind === "fixed") return yield* fixedEstimate(run, noiseRule.threshold);
  return yield* adaptiveEstimate(run);
}
