import { bufferedRandom } from "../math/random/buffered.ts";
import type { Steps } from "../math/steps.ts";
import { CellBlock, type RcsBias } from "./cell-block.ts";
import { crowding, CROWDINGS } from "./crowding.ts";
import type { EchoModel } from "./echo-model.ts";

/**
 * An RCS is a power of an exponential draw. A flash stretches that draw, and falls on about
 * `perCell` of a cell's echoes, the bright ones more often. Echoes under `minChance` are left alone.
 */
const FLASH = { stretch: 6, perCell: 1.5, maxChance: 0.5, minChance: 1e-4 };

/** Enough to find the mean clutter power roughly, which only steers the flashes. */
const PILOT_SOURCES = 4096;

/** How many blocks make one round of every way of drawing. */
export const BLOCKS_PER_ROUND = 2 * CROWDINGS.length;

/** Hears a cell: its weight, its mean power y, and its clutter's powers summed over the looks. */
export type CellListener = (weight: number, meanPower: number, clutterSum: number) => void;

/** The mean power of a layout, or of one source where most layouts are empty. */
function typicalPower(model: EchoModel, state: Int32Array): number {
  let total = 0;
  for (const { count, powers } of model.layouts(state, 1, PILOT_SOURCES, new Int32Array(1))) {
    for (let index = 0; index < count; index++) total += powers[index]!;
  }
  return (total / PILOT_SOURCES) * Math.max(1, model.meanSources);
}

/**
 * Importance sampling of the cells that raise false alarms: too crowded, or with a flash of RCS.
 * Each call draws one round. A cell's weight is its true density over the mean of all the densities
 * drawn from. The true one is among those, so no weight exceeds their number.
 */
export function rareCells(
  model: EchoModel,
  state: Int32Array,
  count: number,
): (listener: CellListener) => Steps<void> {
  const { looks, shape } = model;
  const block = new CellBlock(model, count);
  const sums = new Float64Array(count);
  const lnFlashRatios = new Float64Array(count);
  const random = bufferedRandom(state);
  const crowds = crowding(model, state, count);
  const chancePerPower = FLASH.perCell / (looks * typicalPower(model, state) || Infinity);
  const flashGain = FLASH.stretch ** (1 / (2 * shape));

  const flashes =
    (isOn: boolean): RcsBias =>
    (scatterers, amplitudes) => {
      for (let index = 0; index < scatterers.count; index++) {
        const chance = Math.min(FLASH.maxChance, chancePerPower * scatterers.powers[index]!);
        if (!(chance >= FLASH.minChance)) continue;
        if (isOn && random() < chance) amplitudes[index]! *= flashGain;
        const draw = Math.exp(2 * shape * Math.log(Math.abs(amplitudes[index]!)));
        const ratio = Math.exp(draw * (1 - 1 / FLASH.stretch)) / FLASH.stretch;
        lnFlashRatios[scatterers.cells[index]!]! += Math.log(1 - chance + chance * ratio);
      }
    };

  function report(listener: CellListener): void {
    block.sumLooks(sums);
    for (let cell = 0; cell < count; cell++) {
      const flashRatio = (1 + Math.exp(lnFlashRatios[cell]!)) / 2;
      const weight = 1 / (crowds.ratio(cell) * flashRatio);
      if (weight > 0) listener(weight, block.meanPowers[cell]!, sums[cell]!);
    }
  }

  return function* (listener) {
    for (const way of CROWDINGS.keys()) {
      for (const isFlashing of [false, true]) {
        block.clear(count);
        lnFlashRatios.fill(0);
        if (shape === 1) yield* block.addGaussianClutter(state, crowds.layouts(way));
        else yield* block.addClutter(state, crowds.layouts(way), flashes(isFlashing));
        report(listener);
        yield;
      }
    }
  };
}
