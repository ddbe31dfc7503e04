import { range, sum } from "d3-array";
import type { Warning } from "../../errors.ts";
import type { Steps } from "../../math/steps.ts";
import { wilsonInterval } from "../../math/statistics.ts";
import { checkBudget, drawsPerTrial } from "../../montecarlo/cost.ts";
import type { countDetections, Tally } from "../../montecarlo/count-detections.ts";
import type { countCrossings, CrossingTally } from "../../montecarlo/count-crossings.ts";
import { checkCrossingBudget, drawsPerCrossingTrial } from "../../montecarlo/crossing-cost.ts";
import { isOutOfReach } from "../../radar/mount.ts";
import type { ThresholdRule } from "../../radar/threshold-rule.ts";
import type { PathGainTable } from "../../radar/path-gain.ts";
import { checkSeed, checkWholeNumber } from "../../scenario/check-value.ts";
import type { Scenario, ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import type { Runner } from "../../runner/runner.ts";
import { outOfReach } from "./signal-warnings.ts";

export interface TrialTasks {
  trials: typeof countDetections;
  crossings: typeof countCrossings;
  thresholdRule: (scenario: Scenario) => Steps<ThresholdRule | null>;
}

interface Share {
  index: number;
  of: number;
}

export const DEFAULT_TRIALS = 100_000;

/** What one core draws in a second or two. */
const INTERACTIVE_DRAWS = 1e8;

/** With fewer trials the interval can be wider than ±0.1, and says too little to show. */
const MIN_USEFUL_TRIALS = 100;

/** Less work than this is done sooner than another worker could be asked. */
const DRAWS_PER_WORKER = 2e6;

const PROGRESS_INTERVAL_MS = 50;

const NO_PD = { pd: null, pdLow: null, pdHigh: null, actualFalseAlarmRate: null };

const NO_THRESHOLD: Warning = {
  code: "rate-too-small",
  message:
    "In this clutter the fixed threshold for this false-alarm rate cannot be resolved, so P_D is " +
    "not simulated. Raise the rate, or choose a clutter map or a CFAR.",
};

/** A simulated P_DC, with its 95% Wilson interval. */
export interface Estimate {
  pdc: number;
  low: number;
  high: number;
  trials: number;
  seed: number;
  /** With the metric `pd` only: P_D, its interval, and the share of trials that alarm with no target. */
  pd?: number | null;
  pdLow?: number | null;
  pdHigh?: number | null;
  actualFalseAlarmRate?: number | null;
  warnings?: Warning[];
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
  const forPd = scenario.metric === "pd" ? drawsPerCrossingTrial(scenario) : 0;
  const most = Math.floor(draws / (drawsPerTrial(scenario) + forPd));
  if (most >= wanted) return wanted;
  // Two significant digits read as a choice, where 21,231 would read as an accident.
  const step = 10 ** (String(most).length - 2);
  return most < MIN_USEFUL_TRIALS ? 0 : most - (most % step);
}

/** Refuses at once a simulation that is past the budget. */
export function checkSimulation(scenario: Scenario, trials: number): void {
  // P_D always takes more draws, so its advice holds for both.
  if (scenario.metric === "pd") checkCrossingBudget(scenario, trials);
  checkBudget(scenario, trials);
}

/** Spreads a simulation's blocks over a runner. `report` hears every share's tally so far. */
async function inShares<Count>(
  maxWidth: number,
  draws: number,
  run: (share: Share, onProgress?: (tally: Count) => void) => Promise<Count>,
  report?: (tallies: Count[]) => void,
): Promise<Count[]> {
  const width = Math.min(maxWidth, Math.ceil(draws / DRAWS_PER_WORKER));
  const latest = new Map<number, Count>();
  let reportedAt = -Infinity;

  async function runShare(index: number): Promise<void> {
    function onProgress(tally: Count): void {
      latest.set(index, tally);
      if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
      reportedAt = performance.now();
      report?.([...latest.values()]);
    }
    latest.set(index, await run({ index, of: width }, report && onProgress));
  }

  await Promise.all(range(width).map(runShare));
  return [...latest.values()];
}

function pooled(tallies: readonly Tally[], seed: number): Estimate {
  const trials = sum(tallies, (tally) => tally.trials);
  const detections = sum(tallies, (tally) => tally.detections);
  return { pdc: detections / trials, ...wilsonInterval(detections, trials), trials, seed };
}

function withCrossings(coverage: Estimate, tallies: readonly CrossingTally[]): Estimate {
  const { pdc: pd, low, high, trials } = pooled(tallies, coverage.seed);
  const actualFalseAlarmRate = sum(tallies, (tally) => tally.falseAlarms) / trials;
  return { ...coverage, trials, pd, pdLow: low, pdHigh: high, actualFalseAlarmRate, warnings: [] };
}

/** Adds P_D to a finished estimate of P_DC, from as many trials. */
async function checkDetector(
  runner: Runner<TrialTasks>,
  scenario: Scenario,
  coverage: Estimate,
  { signal, onProgress }: SimulateOptions,
): Promise<Estimate> {
  const { trials, seed } = coverage;
  if (isOutOfReach(scenario)) return { ...coverage, ...NO_PD, pd: 0, pdLow: 0, pdHigh: 0 };
  const rule = await runner.run("thresholdRule", scenario, { signal });
  if (!rule) return { ...coverage, ...NO_PD, warnings: [{ ...NO_THRESHOLD }] };

  const tallies = await inShares<CrossingTally>(
    runner.width,
    trials * drawsPerCrossingTrial(scenario),
    (share, onProgress) =>
      runner.run("crossings", { scenario, rule, trials, seed, share }, { signal, onProgress }),
    onProgress && ((sofar) => onProgress(withCrossings(coverage, sofar))),
  );
  return withCrossings(coverage, tallies);
}

/**
 * Estimates P_DC by random trials, and P_D too where that is the metric. A seed gives the same
 * result on a runner of any width.
 */
export async function simulateOn(
  runner: Runner<TrialTasks>,
  input: ScenarioInput = {},
  options: SimulateOptions = {},
): Promise<Estimate> {
  const { signal, onProgress, pathGain } = options;
  const scenario = resolveScenario(input);
  const trials = checkTrials(options.trials ?? DEFAULT_TRIALS);
  const seed = checkSeed(options.seed);
  checkSimulation(scenario, trials);

  // P_D takes the longer, so progress follows its trials.
  const needsPd = scenario.metric === "pd";
  const tallies = await inShares<Tally>(
    runner.width,
    trials * drawsPerTrial(scenario),
    (share, onProgress) =>
      runner.run("trials", { scenario, trials, seed, pathGain, share }, { signal, onProgress }),
    onProgress && !needsPd ? (sofar) => onProgress(pooled(sofar, seed)) : undefined,
  );
  const coverage = pooled(tallies, seed);
  const unreachable = outOfReach(scenario);
  if (unreachable) coverage.warnings = [unreachable];
  const estimate = needsPd ? await checkDetector(runner, scenario, coverage, options) : coverage;
  onProgress?.(estimate);
  return estimate;
}
