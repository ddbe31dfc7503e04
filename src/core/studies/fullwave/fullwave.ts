import { sum } from "d3-array";
import type { Warning } from "../../errors.ts";
import { wavelengthOf } from "../../fdtd/scene.ts";
import { rangeCell } from "../../radar/range-cell.ts";
import { mapConcurrent } from "../../runner/map-concurrent.ts";
import type { Runner, RunOptions } from "../../runner/runner.ts";
import { checkSeed, checkWholeNumber } from "../../scenario/check-value.ts";
import type { Scenario, ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { FAINTEST_WAVELENGTHS, shareFainterThan } from "./region.ts";
import { checkFullwaveFit } from "./rules.ts";
import type { FullwaveProgress, FullwaveResult, SceneTally, Theories } from "./result.ts";
import type { solveScene } from "./solve-scene.ts";
import type { theoriesOf } from "./theories.ts";

const NOTABLE_FAINT_SHARE = 0.1;

/** Fewer faint scatterers are notable if, once enlarged, this share of all could hide the target. */
const NOTABLE_HIDING_SHARE = 0.015;

const NOTABLE_DROPPED_SHARE = 0.1;

/** With fewer cylinders, the share that was dropped is mostly chance. */
const MIN_TO_JUDGE = 50;

const percent = (share: number) => `${Math.round(100 * share)}%`;

/** The ways in which these scenes are not the clutter that the theories describe. */
function fullwaveWarnings(scenario: Scenario, placed: number, dropped: number): Warning[] {
  if (scenario.clutterDensityPerM2 === 0) return [];
  const warnings: Warning[] = [];
  const faintestM = FAINTEST_WAVELENGTHS * wavelengthOf(scenario);
  const faint = shareFainterThan(faintestM, scenario);
  const hides = -Math.expm1((-scenario.thresholdRatio * faintestM) / scenario.targetRcsM2);
  if (faint > NOTABLE_FAINT_SHARE || faint * hides > NOTABLE_HIDING_SHARE) {
    const message = `${percent(faint)} of the scatterers are fainter than a conductor of one cell, so the grid makes each of them brighter or loses it.`;
    warnings.push({ code: "faint-clutter", message });
  }
  const drawn = placed + dropped;
  if (drawn >= MIN_TO_JUDGE && dropped / drawn > NOTABLE_DROPPED_SHARE) {
    const message = `${percent(dropped / drawn)} of the cylinders overlapped another and were dropped, so the scenes are sparser than the theories assume.`;
    warnings.push({ code: "crowded-clutter", message });
  }
  if (rangeCell(scenario).clipped) {
    const message =
      "The range cell reaches inside the far-field radius, so Theorem 1 counts clutter where the scenes have none.";
    warnings.push({ code: "cell-inside-far-field", message });
  }
  if (scenario.clutterWidthM > 0) {
    const message =
      "The clutter's width and height play no part here. Each cylinder has the size that gives its echo, and the wave theory takes its shadows from those.";
    warnings.push({ code: "width-not-used", message });
  }
  return warnings;
}

const Z_95 = 1.96;

/**
 * The mean of some probabilities, with its 95% interval. The spread counts two more values, a 0
 * and a 1, so that a few scenes which happen to agree do not claim a narrow interval.
 */
export function meanWithInterval(values: readonly number[]): {
  pdc: number;
  low: number;
  high: number;
} {
  const pdc = sum(values) / values.length;
  const variance = sum([0, 1, ...values].map((value) => (value - pdc) ** 2)) / values.length;
  const halfWidth = Z_95 * Math.sqrt(variance / values.length);
  return { pdc, low: Math.max(0, pdc - halfWidth), high: Math.min(1, pdc + halfWidth) };
}

export type { FullwaveProgress, FullwaveResult, SolvedScene } from "./result.ts";

interface FullwaveTasks {
  fullwaveTheories: typeof theoriesOf;
  fullwaveScene: typeof solveScene;
}

export const DEFAULT_SCENES = 200;

/** By now the interval is far narrower than the grid's own error. */
export const MAX_SCENES = 10_000;

export interface FullwaveOptions extends RunOptions<FullwaveProgress> {
  scenes?: number;
  seed?: number;
  /** Asks for a map of each scene's field, so many pixels across, with the progress. */
  mapSize?: number;
  /** Scenes of this scenario and seed that are solved already, by index. The run adds its own. */
  solved?: Map<number, SceneTally>;
}

export function checkScenes(scenes: unknown = DEFAULT_SCENES): number {
  return checkWholeNumber("scenes", scenes, 1, MAX_SCENES);
}

function pooled(
  tallies: readonly SceneTally[],
  { scenario, theories, seed }: { scenario: Scenario; theories: Theories; seed: number },
): FullwaveResult {
  const each = (key: keyof SceneTally) => tallies.map((tally) => tally[key]);
  return {
    ...meanWithInterval(each("pdc")),
    scenes: tallies.length,
    ...theories,
    unshadowedPdc: sum(each("unshadowedPdc")) / tallies.length,
    seed,
    warnings: fullwaveWarnings(scenario, sum(each("placed")), sum(each("dropped"))),
  };
}

/** P_DC from Maxwell's equations in random scenes. A seed gives one result on any runner. */
export async function fullwaveOn(
  runner: Runner<FullwaveTasks>,
  input: ScenarioInput = {},
  options: FullwaveOptions = {},
): Promise<FullwaveResult> {
  const { signal, onProgress, mapSize, solved = new Map<number, SceneTally>() } = options;
  const scenario = resolveScenario(input);
  const scenes = checkScenes(options.scenes);
  const seed = checkSeed(options.seed);
  checkFullwaveFit(scenario);

  const theories = await runner.run("fullwaveTheories", scenario, { signal });
  const run = { scenario, theories, seed };
  const indices = [...Array(scenes).keys()];
  const finished = indices.flatMap((index) => solved.get(index) ?? []);

  async function solve(index: number): Promise<SceneTally> {
    const known = solved.get(index);
    if (known) return known;
    const request = { scenario, seed, index, mapSize };
    const { scene, map, ...tally } = await runner.run("fullwaveScene", request, { signal });
    signal?.throwIfAborted();
    solved.set(index, tally);
    finished.push(tally);
    onProgress?.({ ...pooled(finished, run), latest: { scene, pdc: tally.pdc, map } });
    return tally;
  }

  // The sum is taken in the scenes' own order, since its rounding depends on the order.
  return pooled(await mapConcurrent(indices, runner.width, solve), run);
}
