import { sum } from "d3-array";
import { wilsonInterval } from "../../math/statistics.ts";
import { checkBudget, drawsPerTrial, trialsWithin } from "../../montecarlo/cost.ts";
import type { countDetections, Tally } from "../../montecarlo/count-detections.ts";
import type { PathGainTable } from "../../radar/path-gain.ts";
import { checkSeed, checkWholeNumber } from "../../scenario/check-value.ts";
import type { Scenario, ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import type { Runner } from "../../runner/runner.ts";

export interface TrialTasks {
  trials: typeof countDetections;
}

export const DEFAULT_TRIALS = 100_000;

/** What one core draws in a second or two. */
const INTERACTIVE_DRAWS = 1e8;

/** With fewer trials the interval can be wider than ±0.1, and says too little to show. */
const MIN_USEFUL_TRIALS = 100;

/** Less work than this is done sooner than another worker could be asked. */
const DRAWS_PER_WORKER = 2e6;

const PROGRESS_INTERVAL_MS = 50;

/** A simulated P_DC, with its 95% Wilson interval. */
export interface Estimate {
  pdc: number;
  low: number;
  high: number;
  trials: number;
  seed: number;
}

export interface SimulateOptions {
  trials?: number;
  seed?: number;
  signal?: AbortSignal;
  /** Hears the estimate from the trials finished so far, and at the end the final one. */
  onProgress?: (estimate: Estimate) => void;
  /** Stands in for the scenario's power law. */
  pathGain?: PathGainTable;
}

export function checkTrials(trials: unknown): number {
  return checkWholeNumber("trials", trials, 1, Number.MAX_SAFE_INTEGER);
}

/** As many of the wanted trials as fit in `draws`, by default a second or two. 0 if too few do. */
export function affordableTrials(
  scenario: Scenario,
  wanted: number,
  draws = INTERACTIVE_DRAWS,
): number {
  const most = trialsWithin(draws, scenario);
  if (most >= wanted) return wanted;
  // Two significant digits read as a choice, where 21,231 would read as an accident.
  const step = 10 ** (String(most).length - 2);
  return most < MIN_USEFUL_TRIALS ? 0 : most - (most % step);
}

function pooled(tallies: readonly Tally[], seed: number): Estimate {
  const trials = sum(tallies, (tally) => tally.trials);
  const detections = sum(tallies, (tally) => tally.detections);
  return { pdc: detections / trials, ...wilsonInterval(detections, trials), trials, seed };
}

/** Estimates P_DC by random trials. A seed gives the same result on a runner of any width. */
export async function simulateOn(
  runner: Runner<TrialTasks>,
  input: ScenarioInput = {},
  options: SimulateOptions = {},
): Promise<Estimate> {
  const { signal, onProgress, pathGain } = options;
  const scenario = resolveScenario(input);
  const trials = checkTrials(options.trials ?? DEFAULT_TRIALS);
  const seed = checkSeed(options.seed);
  checkBudget(scenario, trials);

  const draws = trials * drawsPerTrial(scenario);
  const width = Math.min(runner.width, Math.ceil(draws / DRAWS_PER_WORKER));
  const tallies = Array.from({ length: width }, () => ({ trials: 0, detections: 0 }));
  let reportedAt = -Infinity;

  async function runShare(index: number): Promise<void> {
    function report(tally: Tally): void {
      tallies[index] = tally;
      if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
      reportedAt = performance.now();
      onProgress?.(pooled(tallies, seed));
    }
    const request = { scenario, trials, seed, pathGain, share: { index, of: width } };
    tallies[index] = await runner.run("trials", request, {
      signal,
      onProgress: onProgress && report,
    });
  }

  await Promise.all(tallies.map((_, index) => runShare(index)));
  const estimate = pooled(tallies, seed);
  onProgress?.(estimate);
  return estimate;
}
