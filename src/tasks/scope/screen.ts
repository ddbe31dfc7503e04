import { range, sum } from "d3-array";
import { bufferedRandom } from "../../core/math/random/buffered.ts";
import { seedState, type Random } from "../../core/math/random/generator.ts";
import { clamp } from "../../core/math/spacing.ts";
import { LN_PER_DB } from "../../core/math/units.ts";
import { rangeCellWidthM } from "../../core/radar/range-cell.ts";
import type { ThresholdRule } from "../../core/radar/threshold-rule.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { crosses, referenceCells } from "./detector.ts";
import { cellEchoes, drawTargetRcs } from "./echoes.ts";
import { createMotion } from "./motion.ts";
import { GUARD_CELLS, nearestRangeM, type Plan } from "./plan.ts";
import { createProcessor } from "./processor.ts";
import { addNoise, addScaled, clear, createPulses, energyOf } from "./pulses.ts";
import { clutterSpectrum, targetSpectrum } from "./spectra.ts";

/** A cell with more scatterers is drawn with fewer, stronger ones of the same mean power. */
const MAX_DRAWS_PER_CELL = 2000;
const MAX_BLOCKERS_PER_CELL = 20_000;

/** The looks from which the picture's clutter map learns the clutter's spectrum, to 5%. */
const LEARNING_LOOKS = 400;

/** Two numbers, where each range cell's stream has one. */
const SHADOW_STREAM = [0, 1];

export interface Frame {
  /** The mean power of a look over the noise, row by row from the lowest. */
  levelsDb: Float32Array;
  /** Indices into `levelsDb`, of the peaks that cross the threshold in cells with no target. */
  falseAlarms: number[];
  /** Null where there is no target in the picture, or no detector. */
  hit: boolean | null;
}

export interface Screen {
  /** The index of the target's place in a frame, if it is there. */
  target: number | null;
  /** The two-way gain past the blockers of the target's path in this layout. */
  targetShadow: number;
  /** Whether some cell was drawn with fewer scatterers than it has. */
  thinned: boolean;
  /** Whether a detector runs. A CFAR cannot, where the radar has too few range cells. */
  detects: boolean;
  nextFrame: (random: Random) => Frame;
}

/** The clutter's mean power in each of the picture's range cells, for one layout. */
function clutterByRange(scenario: Scenario, plan: Plan, seed: number) {
  const widthM = rangeCellWidthM(scenario.bandwidthHz);
  const nearM = nearestRangeM(scenario);
  let thinned = false;
  const powers = range(plan.firstCell, plan.firstCell + plan.ranges).map((cell) => {
    const targetRangeM = Math.max(nearM, scenario.targetRangeM + cell * widthM);
    const here = { ...scenario, targetRangeM };
    const { draws, blockers } = cellEchoes(here);
    const share = Math.min(1, MAX_DRAWS_PER_CELL / draws, MAX_BLOCKERS_PER_CELL / blockers.layout);
    thinned ||= share < 1;
    const drawn = cellEchoes(here, share);
    // A stream for each cell keeps the layout still while other keys change.
    const random = bufferedRandom(seedState(seed, Math.floor(targetRangeM / widthM)));
    return sum(drawn.drawLayout(random)) / share;
  });
  return { powers, thinned };
}

/** The radar's screen for one layout. With no rule it shows levels alone. */
export function createScreen(
  scenario: Scenario,
  plan: Plan,
  rule: ThresholdRule | null,
  seed: number,
): Screen {
  const { pulses: count, looks } = scenario;
  const { ranges, bins, firstBin, binsPerRow, rows } = plan;
  const { powers, thinned } = clutterByRange(scenario, plan, seed);
  const spectrum = targetSpectrum(scenario);
  const { addSpectrum } = createProcessor(count, spectrum.centre, bins);
  const target = createMotion(spectrum, count);
  const clutter = createMotion(clutterSpectrum(scenario), count);
  const targetCell = -plan.firstCell;
  const hasTarget = targetCell >= 0 && targetCell < ranges;
  const echoes = hasTarget ? cellEchoes(scenario) : null;
  const targetShadow = echoes?.drawShadow(bufferedRandom(seedState(seed, ...SHADOW_STREAM))) ?? 1;
  const targetPower = targetShadow * (echoes?.target ?? 0);
  const pulses = createPulses(count);
  const sums = range(ranges).map(() => new Float64Array(bins));
  const references = new Float64Array(referenceCells(rule));
  const reach = references.length + 1 + 2 * GUARD_CELLS;
  const detects = rule !== null && (references.length === 0 || ranges >= reach);
  const levelsDb = new Float32Array(rows * ranges).fill(-Infinity);
  let falseAlarms: number[] = [];

  const learned = new Float64Array(bins);
  if (rule?.kind === "clutterMap") {
    const random = bufferedRandom(seedState(seed));
    for (let look = 0; look < LEARNING_LOOKS; look++) addSpectrum(clutter.draw(random), learned);
  }

  function receive(random: Random, cell: number): void {
    const rcs = cell === targetCell ? drawTargetRcs(scenario, random) : null;
    sums[cell]!.fill(0);
    for (let look = 0; look < looks; look++) {
      clear(pulses);
      addNoise(random, pulses, 1);
      if (powers[cell]! > 0) addScaled(pulses, clutter.draw(random), powers[cell]!);
      if (rcs) {
        const echo = target.draw(random);
        addScaled(pulses, echo, (targetPower * rcs[look]! * count) / energyOf(echo));
      }
      addSpectrum(pulses, sums[cell]!);
    }
  }

  /** Reference cells are the neighbours in range. Near an edge, more come from the other side. */
  function isDetected(cell: number, bin: number): boolean {
    if (!detects) return false;
    let other = clamp(cell - (reach >> 1), 0, ranges - reach);
    for (let taken = 0; taken < references.length; other++)
      if (Math.abs(other - cell) > GUARD_CELLS) references[taken++] = sums[other]![bin]!;
    const meanPower = 1 + (powers[cell]! * learned[bin]!) / LEARNING_LOOKS;
    return crosses(rule, sums[cell]![bin]!, meanPower, references);
  }

  /** Fills one place of the frame, and lists it if a peak there is a false alarm. */
  function show(cell: number, row: number, fromBin: number): void {
    const line = sums[cell]!;
    const last = bins - 1;
    let strongest = 0;
    let alarm = false;
    for (let step = 0; step < binsPerRow; step++) {
      const bin = (fromBin + step) & last;
      const power = line[bin]!;
      strongest = Math.max(strongest, power);
      const isPeak = power >= line[(bin + 1) & last]! && power >= line[(bin - 1) & last]!;
      alarm ||= isPeak && cell !== targetCell && isDetected(cell, bin);
    }
    levelsDb[row * ranges + cell] = Math.log(strongest / looks) / LN_PER_DB;
    if (alarm) falseAlarms.push(row * ranges + cell);
  }

  function nextFrame(random: Random): Frame {
    for (let cell = 0; cell < ranges; cell++) receive(random, cell);
    // With no speeds, the older rows move up to make room for the newest.
    if (bins === 1) levelsDb.copyWithin(ranges, 0);
    const moved = bins === 1 ? falseAlarms.map((index) => index + ranges) : [];
    falseAlarms = moved.filter((index) => index < levelsDb.length);
    for (let cell = 0; cell < ranges; cell++)
      for (let row = 0; row < Math.min(rows, bins); row++)
        show(cell, row, firstBin + row * binsPerRow);
    return { levelsDb, falseAlarms, hit: hasTarget && detects ? isDetected(targetCell, 0) : null };
  }

  const targetRow = Math.floor(-firstBin / binsPerRow);
  return {
    target: hasTarget ? targetRow * ranges + targetCell : null,
    targetShadow,
    thinned,
    detects,
    nextFrame,
  };
}
