import type { Warning } from "../../../errors.ts";
import type { Scatterer } from "../../../fdtd/scene.ts";
import { DEFAULT_SCENARIO } from "../../../scenario/parameters.ts";
import { seriesScenarios } from "../panel-scenarios.ts";
import type { Panel } from "../types.ts";
import type { Runner, RunOptions } from "../../../runner/runner.ts";
import type { FieldProgress, FieldResult } from "../../waves/field-result.ts";
import type { paperScene, PaperSceneRequest } from "./paper-scene.ts";
import { DRAWS_PER_DENSITY, PAPER_PERMITTIVITY } from "./paper-setup.ts";
import type { solveField } from "../../waves/field.ts";

export interface FieldRunTasks {
  paperScene: typeof paperScene;
  field: typeof solveField;
}

/** Keeps the streams of one Weibull shape apart from another's. */
const STREAMS_PER_SHAPE = 1000;

/** One of the scenes behind a panel of Fig. 3. */
export interface RunPlan {
  /** The curve that it feeds. */
  series: number;
  /** Which of that curve's scenes it is, from 0. */
  draw: number;
  clutter: Omit<PaperSceneRequest, "seed">;
}

export interface FieldRun extends FieldResult {
  plan: RunPlan;
  scatterers: readonly Scatterer[];
}

export interface FieldRunOptions extends RunOptions<FieldProgress> {
  seed: number;
  /** Asks for a map of this many pixels a side. */
  mapSize?: number;
}

/**
 * A panel's scenes in the reading order of Fig. 2: a row for each draw, the densest first. They
 * depend only on the panel's series and locked values, so no slider changes them.
 */
export function planRuns(panel: Panel): RunPlan[] {
  const curves = seriesScenarios({ panel, scenario: DEFAULT_SCENARIO });
  const draws = Array.from({ length: DRAWS_PER_DENSITY }, (_, draw) =>
    curves.map(({ clutterDensityPerM2: density, clutterRcsM2: rcsM2, weibullShape }, series) => {
      const stream = STREAMS_PER_SHAPE * weibullShape + draw * curves.length + series;
      const clutter = { density, rcsM2, weibullShape, permittivity: PAPER_PERMITTIVITY, stream };
      return { series, draw, clutter };
    }),
  );
  return draws.flatMap((row) => row.sort((a, b) => b.clutter.density - a.clutter.density));
}

/** Draws a planned scene and solves it, whole, on one worker. */
export async function solveRun(
  runner: Runner<FieldRunTasks>,
  plan: RunPlan,
  { seed, signal, mapSize, onProgress }: FieldRunOptions,
): Promise<FieldRun> {
  const scene = await runner.run("paperScene", { ...plan.clutter, seed }, { signal });
  const field = await runner.run("field", { scene, mapSize }, { signal, onProgress });
  return { ...field, plan, scatterers: scene.scatterers };
}

/** The first warning of each kind. A random draw is expected to put some bodies across the edge. */
export function runWarnings(runs: readonly FieldRun[]): Warning[] {
  const warnings = runs.flatMap((run) => run.warnings);
  return warnings.filter(
    (warning) =>
      warning.code !== "outside-region" &&
      warning === warnings.find(({ code }) => code === warning.code),
  );
}
