import { memoise } from "../math/memoise.ts";
import { seedState } from "../math/random/generator.ts";
import { fillFromTable, tabulateQuantile } from "../math/random/quantile-table.ts";
import { weibullExceededBy } from "../math/random/distributions.ts";
import { wilsonInterval } from "../math/statistics.ts";
import type { Steps } from "../math/steps.ts";
import { largest, type Cell, type CoverageByGain } from "../radar/site-cell.ts";
import { byTargetLaw } from "../scenario/model-options.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { FIXED_SEED } from "../scenario/check-value.ts";
import { COVERAGE_DRAW_BUDGET } from "./cost.ts";

const BLOCK_TRIALS = 2048;
const DRAWS_PER_YIELD = 2 ** 19;
const HALF_WIDTH = { wanted: 0.001, widest: 0.01 };

/** For each range of a map or a curve. The 95% half-width is 0.03 at best, and 0.1 at worst. */
const COARSE = { draws: 400_000, mostTrials: 1024, fewestTrials: 100 };

/** A power this far over the target's hides it for certain, and still leaves room to multiply. */
const LN_OVERWHELMING = 300;

/** The chance that the target's RCS, over its mean, reaches a level. It spares a trial one draw. */
export const CHANCE_OF_REACHING = byTargetLaw<(level: number) => number>({
  steady: (level) => Number(level <= 1),
  exponential: (level) => Math.exp(-level),
  gamma: (level) => (1 + 2 * level) * Math.exp(-2 * level),
});

const rcsTable = memoise(
  (shape: number) => tabulateQuantile((survival) => weibullExceededBy(survival, shape)),
  4,
);
const PHASE_COSINES = tabulateQuantile((uniform) => Math.cos(Math.PI * uniform));

function drawsPerTrial({ lnFluctuating, lnSteady }: Cell, { clutterSum }: Scenario): number {
  const phases = clutterSum === "coherent" ? lnFluctuating.length + lnSteady.length : 0;
  return 1 + lnFluctuating.length + phases;
}

/** Draws each point's RCS and phase in one block of trials. Their clutter serves for any gain. */
function* runBlock(
  cell: Cell,
  scenario: Scenario,
  state: Int32Array,
  trials: number,
): Steps<CoverageByGain> {
  const lnPowers = [...cell.lnSteady, ...cell.lnFluctuating];
  // Powers are kept in units of the strongest echo, lest they overflow.
  const lnUnit = largest(lnPowers);
  const clutter = new Float64Array(trials);
  const crossSections = new Float64Array(trials).fill(1);
  const cosines = new Float64Array(trials);
  const table = rcsTable(scenario.weibullShape);
  const echoesPerYield = Math.ceil(DRAWS_PER_YIELD / trials);

  for (const [echo, lnPower] of lnPowers.entries()) {
    if (echo >= cell.lnSteady.length) fillFromTable(table, state, crossSections, trials);
    const power = Math.exp(lnPower - lnUnit);
    if (scenario.clutterSum === "coherent") {
      fillFromTable(PHASE_COSINES, state, cosines, trials);
      addWaves(clutter, power, crossSections, cosines);
    } else {
      addPowers(clutter, power, crossSections);
    }
    if ((echo + 1) % echoesPerYield === 0) yield;
  }

  const chanceOfReaching = CHANCE_OF_REACHING[scenario.targetModel];
  return (lnTargetGain) => {
    const noise = Math.exp(Math.min(cell.lnNoiseTerm - lnTargetGain, LN_OVERWHELMING));
    const unit = Math.exp(Math.min(lnUnit - lnTargetGain, LN_OVERWHELMING));
    let seen = 0;
    for (let trial = 0; trial < trials; trial++) {
      seen += chanceOfReaching(noise + unit * clutter[trial]!);
    }
    return seen / trials;
  };
}

function addPowers(clutter: Float64Array, power: number, crossSections: Float64Array): void {
  for (let trial = 0; trial < clutter.length; trial++) {
    clutter[trial]! += power * crossSections[trial]!;
  }
}

/** A wave's phase is uniform against the sum so far, so the law of cosines gives the new power. */
function addWaves(
  clutter: Float64Array,
  power: number,
  crossSections: Float64Array,
  cosines: Float64Array,
): void {
  for (let trial = 0; trial < clutter.length; trial++) {
    const before = clutter[trial]!;
    const added = power * crossSections[trial]!;
    clutter[trial] = Math.abs(before + added + 2 * Math.sqrt(before * added) * cosines[trial]!);
  }
}

/** P_DC dead ahead, to a 95% half-width of 0.001. Null if the budget ends before 0.01. */
export function* simulateCell(cell: Cell, scenario: Scenario): Steps<number | null> {
  const affordable = Math.floor(COVERAGE_DRAW_BUDGET / drawsPerTrial(cell, scenario));
  const state = seedState(FIXED_SEED);
  let [seen, trials, halfWidth] = [0, 0, Infinity];
  while (trials < affordable && halfWidth > HALF_WIDTH.wanted) {
    const count = Math.min(BLOCK_TRIALS, affordable - trials);
    const coverageByGain = yield* runBlock(cell, scenario, state, count);
    seen += count * coverageByGain(0);
    trials += count;
    const { low, high } = wilsonInterval(seen, trials);
    halfWidth = (high - low) / 2;
    yield;
  }
  return halfWidth <= HALF_WIDTH.widest ? seen / trials : null;
}

/** A quick estimate for a map or a curve. Null where the cell is too crowded for one. */
export function* simulateCellCoarsely(
  cell: Cell,
  scenario: Scenario,
): Steps<CoverageByGain | null> {
  const affordable = Math.floor(COARSE.draws / drawsPerTrial(cell, scenario));
  if (affordable < COARSE.fewestTrials) return null;
  return yield* runBlock(
    cell,
    scenario,
    seedState(FIXED_SEED),
    Math.min(affordable, COARSE.mostTrials),
  );
}
