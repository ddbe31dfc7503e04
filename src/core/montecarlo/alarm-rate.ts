import { quickselect, sum } from "d3-array";
import type { Steps } from "../math/steps.ts";
import type { ThresholdRule } from "../radar/threshold-rule.ts";
import { CellBlock } from "./cell-block.ts";
import type { EchoModel } from "./echo-model.ts";
import { BLOCKS_PER_ROUND, rareCells } from "./rare-cells.ts";

/** The chance that the looks' sum passes a threshold, in unit noise beside a steady sum of powers. */
export type NoiseExceedance = (threshold: number, steadySum: number) => number;

/** A bin's width in the logarithm of a power, for one look. It shrinks as 1 / √looks. */
const STEP = { fixed: 0.02, adaptive: 0.06 };

/** Noise moves the root of a sum of n looks by more than √n + this with a chance under 1e-30. */
const NOISE_REACH = 8.5;

/** More than there are bins of one power. */
const KEY_STRIDE = 2 ** 22;

const TERMS_PER_YIELD = 2048;

/** Weighted samples that lie close together, and stand at their mean. */
interface Bin {
  weight: number;
  squares: number;
  meanPower: number;
  sum: number;
}

class Bins {
  readonly #bins = new Map<number, Bin>();

  add(key: number, weight: number, meanPower: number, sum: number): void {
    const bin = this.#bins.get(key);
    if (!bin) {
      this.#bins.set(key, { weight, squares: weight * weight, meanPower, sum });
      return;
    }
    bin.weight += weight;
    bin.squares += weight * weight;
    bin.meanPower += (meanPower - bin.meanPower) * (weight / bin.weight);
    bin.sum += (sum - bin.sum) * (weight / bin.weight);
  }

  /** With weights that add up to 1. */
  list(): Bin[] {
    const bins = [...this.#bins.values()];
    const total = sum(bins, ({ weight }) => weight);
    return bins.map((bin) => ({
      ...bin,
      weight: bin.weight / total,
      squares: bin.squares / total ** 2,
    }));
  }
}

export interface Rate {
  rate: number;
  /** Its standard error. */
  error: number;
}

/** The mean of a chance over weighted bins, and that mean's variance. */
function averaged(bins: readonly Bin[], chances: ArrayLike<number>): Rate {
  const rate = sum(bins, ({ weight }, at) => weight * chances[at]!);
  const variance = sum(bins, ({ squares }, at) => squares * (chances[at]! - rate) ** 2);
  return { rate: Math.min(1, rate), error: Math.sqrt(variance) };
}

/**
 * A detector's false-alarm rate. Clutter is drawn by importance sampling, and the noise in the
 * cell under test is averaged exactly, so a rate far below one over the samples is resolved.
 */
export class AlarmRate {
  readonly #model: EchoModel;
  readonly #rule: ThresholdRule;
  readonly #exceedance: NoiseExceedance;
  readonly #state: Int32Array;
  readonly #count: number;
  readonly #drawRound: ReturnType<typeof rareCells>;
  readonly #binsPerNeper: number;
  readonly #cells = new Bins();
  readonly #thresholds = new Bins();

  /** `count` is the number of cells in a block. */
  constructor(
    model: EchoModel,
    rule: ThresholdRule,
    exceedance: NoiseExceedance,
    state: Int32Array,
    count: number,
  ) {
    this.#model = model;
    this.#rule = rule;
    this.#exceedance = exceedance;
    this.#state = state;
    this.#count = count;
    this.#drawRound = rareCells(model, state, count);
    this.#binsPerNeper =
      Math.sqrt(model.looks) / STEP[rule.kind === "fixed" ? "fixed" : "adaptive"];
  }

  /** Draws `BLOCKS_PER_ROUND` more blocks of cells under test, and as many of reference cells. */
  *drawRound(): Steps<void> {
    const { looks, shape } = this.#model;
    const rule = this.#rule;
    const needsMeanPower = shape === 1 || rule.kind === "clutterMap";
    yield* this.#drawRound((weight, meanPower, clutterSum) => {
      const row = needsMeanPower ? this.#binOf(meanPower) : 0;
      const key = row * KEY_STRIDE + this.#binOf(1 + clutterSum / looks);
      this.#cells.add(key, weight, meanPower, clutterSum);
    });
    if ("cells" in rule) yield* this.#drawThresholds(rule);
  }

  /** The rate from the draws so far. A fixed rule may be tried at any threshold. */
  *estimate(rule = this.#rule): Steps<Rate> {
    const cells = this.#cells.list();
    if (!("cells" in rule)) {
      const chances: number[] = [];
      for (const cell of cells) {
        const threshold = rule.kind === "fixed" ? rule.threshold : rule.factor * cell.meanPower;
        if (chances.push(this.#chance(cell, threshold)) % TERMS_PER_YIELD === 0) yield;
      }
      return averaged(cells, chances);
    }

    const thresholds = this.#thresholds.list();
    const byCell = new Float64Array(cells.length);
    const byThreshold = new Float64Array(thresholds.length);
    for (const [row, threshold] of thresholds.entries()) {
      cells.forEach((cell, column) => {
        const chance = this.#chance(cell, threshold.sum);
        byCell[column]! += threshold.weight * chance;
        byThreshold[row]! += cell.weight * chance;
      });
      yield;
    }
    const { rate, error } = averaged(cells, byCell);
    return { rate, error: Math.hypot(error, averaged(thresholds, byThreshold).error) };
  }

  #binOf(power: number): number {
    return Math.floor(Math.log(power) * this.#binsPerNeper);
  }

  #chance({ meanPower, sum: clutterSum }: Bin, threshold: number): number {
    const { looks, shape } = this.#model;
    const level = shape === 1 ? threshold / meanPower : threshold;
    const gap = Math.sqrt(level) - Math.sqrt(clutterSum);
    if (gap < -NOISE_REACH) return 1;
    return gap > Math.sqrt(looks) + NOISE_REACH ? 0 : this.#exceedance(level, clutterSum);
  }

  /** Noise alone raises an alarm when the reference cells are quiet, so half are drawn quieter. */
  *#drawThresholds(rule: Extract<ThresholdRule, { cells: number }>): Steps<void> {
    const { looks, shape } = this.#model;
    const { cells, factor } = rule;
    const windows = Math.ceil(this.#count / cells);
    const block = new CellBlock(this.#model, windows * cells);
    const noiseSums = new Float64Array(windows * cells);
    const sums = new Float64Array(windows * cells);
    const overNoise = rule.kind === "caCfar" ? factor * cells : factor;
    const quiet = Math.min(1, (cells + 1) / (cells + overNoise));

    for (let turn = 0; turn < BLOCKS_PER_ROUND; turn++) {
      block.clear(windows * cells);
      block.drawNoise(this.#state, turn % 2 === 0 ? 1 : quiet);
      block.sumLooks(noiseSums);
      yield* shape === 1 ? block.addGaussianClutter(this.#state) : block.addClutter(this.#state);
      block.sumLooks(sums);
      for (let first = 0; first < sums.length; first += cells) {
        let [noise, total] = [0, 0];
        for (let at = first; at < first + cells; at++) {
          noise += noiseSums[at]!;
          total += sums[at]!;
        }
        if (rule.kind === "osCfar") {
          const ranked = first + rule.rank - 1;
          total = quickselect(sums, ranked, first, first + cells - 1)[ranked]!;
        }
        const lnRatio = -cells * looks * Math.log(quiet) - noise * (1 / quiet - 1);
        const weight = 2 / (1 + Math.exp(lnRatio));
        const threshold = factor * total;
        if (weight > 0) this.#thresholds.add(this.#binOf(threshold), weight, 0, threshold);
      }
      yield;
    }
  }
}
