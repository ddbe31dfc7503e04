import { resolveScene } from "./fdtd/resolve-scene.ts";
import { DEFAULT_SCENE as SCENE_DEFAULTS, type SceneInput } from "./fdtd/scene.ts";
import { checkOptions } from "./scenario/check-value.ts";
import type { ScenarioInput } from "./scenario/parameters.ts";
import { figureOn, type FigureOptions } from "./studies/figures/figure.ts";
import { PANEL_IDS, type PanelId } from "./studies/figures/panels.ts";
import type { Figure } from "./studies/figures/types.ts";
import { fullwaveOn, type FullwaveOptions as CheckOptions } from "./studies/fullwave/fullwave.ts";
import type { FullwaveResult } from "./studies/fullwave/result.ts";
import { inlineRunner } from "./studies/tasks.ts";
import type { RunOptions } from "./runner/runner.ts";
import {
  simulateOn,
  type Estimate,
  type SimulateOptions as EngineOptions,
} from "./studies/coverage/simulate.ts";
import type { EchoResult, FieldProgress, FieldResult } from "./studies/waves/field-result.ts";
import { SURVEY_OPTION_KEYS } from "./studies/site/survey-input.ts";
import type { SurveyOptions } from "./survey/read/options.ts";
import { readSurveyFile as readAnyFile } from "./survey/read/read-survey-file.ts";
import { readSurvey as readTable } from "./survey/read/read-survey.ts";
import type { Survey } from "./survey/survey.ts";

export { readChirp, type ChirpOptions, type ChirpScenario } from "./chirp/read-chirp.ts";
export { scenarioFromLink } from "./document/link-scenario.ts";
export { ClutterscopeError, type ErrorCode, type Warning } from "./errors.ts";
export { type ScattererInput, type SceneInput, type WallInput } from "./fdtd/scene.ts";
export {
  DEFAULT_SCENARIO,
  type Scenario,
  type ScenarioInput,
  type ScenarioKey,
} from "./scenario/parameters.ts";
export type { SolvableKey } from "./scenario/parameters.ts";
export { detect, type Detection } from "./studies/detection/detect.ts";
export { figureToCsv } from "./studies/figures/csv.ts";
export type { FigureOptions, FigureProgress } from "./studies/figures/figure.ts";
export type { PanelId as FigureId } from "./studies/figures/panels.ts";
export type { Figure, Mark, Series } from "./studies/figures/types.ts";
export { evaluate, type Evaluation } from "./studies/coverage/evaluate.ts";
export type { FullwaveProgress, FullwaveResult } from "./studies/fullwave/result.ts";
export type { Estimate } from "./studies/coverage/simulate.ts";
export type { Placing as PlanProgress } from "./studies/plan/place-radars.ts";
export { plan, type PlanInput, type PlannedSite, type PlanOptions } from "./studies/plan/plan.ts";
export { site, type SiteOptions, type SiteResult } from "./studies/site/site.ts";
export type { SurveyInput, SurveyPoint } from "./studies/site/survey-input.ts";
export { solve, type Solution } from "./studies/solve/solve.ts";
export type { SweepAxis, SweepResultKey } from "./studies/solve/sweep-request.ts";
export { sweep, type Sweep, type SweepOptions, type SweepRow } from "./studies/solve/sweep.ts";
export type { EchoResult } from "./studies/waves/field-result.ts";
export type { FieldProgress, FieldResult, Ring } from "./studies/waves/field-result.ts";
export type { SurveyOptions } from "./survey/read/options.ts";
export type { Survey, SurveyWindow } from "./survey/survey.ts";

// A later release may add warnings, so to the library's callers a code is any string.
declare module "./errors.ts" {
  interface WarningCodes {
    later: string;
  }
}

/** Freezes a value and all that it holds, so that no caller can change it for the next. */
function frozen<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

/** A result may hold parts of a cache or of a default, so the caller gets a copy to keep. */
async function copied<Result>(result: Promise<Result>): Promise<Result> {
  return structuredClone(await result);
}

export const DEFAULT_SCENE = frozen(structuredClone(SCENE_DEFAULTS));
export const FIGURE_IDS = frozen([...PANEL_IDS]);

export type SimulateOptions = Omit<EngineOptions, "pathGain">;
export type FieldOptions = RunOptions<FieldProgress>;
export type EchoOptions = RunOptions<FieldProgress>;
export type FullwaveOptions = Omit<CheckOptions, "mapSize" | "solved">;

/** Estimates P_DC by Monte Carlo trials, with its 95% interval. */
export async function simulate(
  scenario?: ScenarioInput,
  options: SimulateOptions = {},
): Promise<Estimate> {
  checkOptions(options, ["trials", "seed"]);
  return simulateOn(inlineRunner, scenario, options);
}

/** Recomputes one panel of the paper's Figs. 3 to 5 for a scenario. */
export async function figure(
  id: PanelId,
  scenario?: ScenarioInput,
  options: FigureOptions = {},
): Promise<Figure> {
  checkOptions(options, ["seed", "simulate", "trials", "unpin", "printed"]);
  return copied(figureOn(inlineRunner, id, scenario, options));
}

/** Solves a scene by FDTD, and compares its steady field with that of free space. */
export async function field(scene?: SceneInput, options: FieldOptions = {}): Promise<FieldResult> {
  checkOptions(options, []);
  return copied(inlineRunner.run("field", { scene: resolveScene(scene) }, options));
}

/** Sends a pulse into a scene, and gives the echo width that returns from each range. */
export async function echo(scene?: SceneInput, options: EchoOptions = {}): Promise<EchoResult> {
  checkOptions(options, []);
  return copied(inlineRunner.run("echo", { scene: resolveScene(scene) }, options));
}

/** Estimates P_DC from pulses solved by FDTD in random scenes, beside the three theories. */
export async function fullwave(
  scenario?: ScenarioInput,
  options: FullwaveOptions = {},
): Promise<FullwaveResult> {
  checkOptions(options, ["scenes", "seed"]);
  return copied(fullwaveOn(inlineRunner, scenario, options));
}

/** The points in the text or bytes of a table or of GeoJSON, however it was saved, in metres and m². */
export function readSurvey(file: string | Uint8Array, options: SurveyOptions = {}): Survey {
  checkOptions(options, SURVEY_OPTION_KEYS);
  return readTable(file, options);
}

/** As `readSurvey`, and also for KML, KMZ, GPX and .xlsx, whose readers load when they are needed. */
export async function readSurveyFile(
  file: string | Uint8Array,
  options: SurveyOptions = {},
): Promise<Survey> {
  checkOptions(options, SURVEY_OPTION_KEYS);
  return readAnyFile(file, options);
}
