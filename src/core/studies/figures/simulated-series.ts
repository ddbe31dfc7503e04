import { evenlySpaced } from "../../math/spacing.ts";
import { wilsonInterval } from "../../math/statistics.ts";
import type { TrialRequest } from "../../montecarlo/count-detections.ts";
import { isOutOfReach } from "../../radar/mount.ts";
import type { PathGainTable } from "../../radar/path-gain.ts";
import { acceptedRange, PARAMETERS, type Scenario } from "../../scenario/parameters.ts";
import { checkSeed } from "../../scenario/check-value.ts";
import { seriesScenarios } from "./panel-scenarios.ts";
import type { Panel, PanelRequest, SampledSeries } from "./types.ts";
import { mapConcurrent } from "../../runner/map-concurrent.ts";
import type { Runner } from "../../runner/runner.ts";
import { affordableTrials, checkTrials, type TrialTasks } from "../coverage/simulate.ts";

const DOTS_PER_SERIES = 10;
export const TRIALS_PER_DOT = 10_000;

/** A dot that needs more draws than this for each wanted trial gets fewer trials. */
const DRAWS_PER_WANTED_TRIAL = 1000;

export interface SeriesOptions {
  seed?: number;
  signal?: AbortSignal;
  /** Trials for each dot. */
  trials?: number;
  /** One table for each series, in place of the power law: the hybrid of Fig. 3. */
  pathGains?: readonly PathGainTable[];
  /** Hears the dots finished so far, after each one. */
  onProgress?: (series: SampledSeries[]) => void;
}

function dotPositions({ x, xSpan }: Panel, scenario: Scenario): number[] {
  const { min, max } = acceptedRange(x, scenario);
  const spaced = evenlySpaced(xSpan, DOTS_PER_SERIES);
  const values = PARAMETERS[x].whole ? [...new Set(spaced.map(Math.round))] : spaced;
  return values.filter((value) => value >= min && value <= max);
}

/** How many trials see their target. Null where the detector has no threshold. */
async function countAtDot(
  runner: Runner<TrialTasks>,
  metric: Scenario["metric"],
  job: TrialRequest,
  signal?: AbortSignal,
): Promise<number | null> {
  if (metric === "pdc") return (await runner.run("trials", job, { signal })).detections;
  if (isOutOfReach(job.scenario)) return 0;
  const rule = await runner.run("thresholdRule", job.scenario, { signal });
  return rule && (await runner.run("crossings", { ...job, rule }, { signal })).detections;
}

/** Monte Carlo dots for each of a panel's curves. A dot too costly to simulate is left out. */
export async function simulatedSeries(
  runner: Runner<TrialTasks>,
  request: PanelRequest,
  options: SeriesOptions = {},
): Promise<SampledSeries[]> {
  const { signal, pathGains, onProgress } = options;
  const seed = checkSeed(options.seed);
  const wanted = checkTrials(options.trials ?? TRIALS_PER_DOT);
  const { panel } = request;
  const metric = panel.y === "pd" ? "pd" : "pdc";

  // The narrow cell has one range only, so it would ignore the shape of a measured path gain.
  let allSeries = seriesScenarios(request).map((scenario): SampledSeries =>
    pathGains
      ? { kind: "hybrid", scenario: { ...scenario, cellModel: "exact" }, points: [] }
      : { kind: "simulated", scenario, points: [] },
  );
  const dots = allSeries.flatMap(({ scenario }, series) =>
    dotPositions(panel, scenario).map((x, place) => ({
      x,
      series,
      place,
      scenario: { ...scenario, [panel.x]: x },
    })),
  );

  await mapConcurrent(dots, runner.width, async ({ x, series, place, scenario }) => {
    const trials = affordableTrials(
      { ...scenario, metric },
      wanted,
      wanted * DRAWS_PER_WANTED_TRIAL,
    );
    if (trials === 0) return;
    const pathGain = pathGains?.[series];
    const job = { scenario, trials, seed, pathGain, streams: [series, place] };
    const detections = await countAtDot(runner, metric, job, signal);
    if (detections === null) return;
    const { low, high } = wilsonInterval(detections, trials);

    const before = allSeries[series]!;
    const points = before.points.concat([[x, detections / trials, low, high]]);
    allSeries = allSeries.with(series, { ...before, points: points.sort((a, b) => a[0] - b[0]) });
    onProgress?.(allSeries);
  });
  return allSeries;
}
