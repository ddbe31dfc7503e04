import { ClutterscopeError, type Warning } from "../../errors.ts";
import { readPlan, type Placement } from "../../plan/plan.ts";
import { createInlineRunner } from "../../runner/execute.ts";
import type { RunOptions } from "../../runner/runner.ts";
import { checkOptions } from "../../scenario/check-value.ts";
import type { ScenarioInput } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import type { SurveyOptions } from "../../survey/read/options.ts";
import { readSurveyFile } from "../../survey/read/read-survey-file.ts";
import type { Survey, SurveyWindow } from "../../survey/survey.ts";
import { resolvePlacing } from "../site/placing.ts";
import { resolveSurvey, SURVEY_OPTION_KEYS, type SurveyInput } from "../site/survey-input.ts";
import { checkGoal, placeRadars, type Placing, type PlacingGoal } from "./place-radars.ts";
import type { PlanRequest } from "./request.ts";
import { planResult, type PlanResult } from "./plan-result.ts";

/** `[x, y]`. It is no tuple, so that a plan held in a variable needs no annotation. */
type Position = readonly number[];

/** A plan as its file holds it. Lengths are metres in the survey's frame. */
export interface PlanInput {
  v?: number;
  radars?: readonly (Omit<Placement, "headingDeg"> & { headingDeg?: number })[];
  walls?: readonly { from: Position; to: Position; lossDb: number }[];
  zone?: { area: readonly Position[] } | { line: readonly Position[] } | null;
  mounts?: readonly (readonly Position[])[];
  places?: readonly Position[];
}

export interface PlanOptions extends PlacingGoal, SurveyOptions, RunOptions<Placing> {
  survey?: SurveyInput | null;
  /** The rectangle that was surveyed. By default it is the points' bounding box. */
  window?: SurveyWindow;
}

export interface PlannedSite extends PlanResult {
  /** After a search, the share with 0, 1, 2… radars added. */
  shares?: number[];
}

const runner = createInlineRunner({
  placeRadars: () => Promise.resolve(placeRadars),
  planResult: () => Promise.resolve(planResult),
});

async function readAnySurvey(input: SurveyInput, options: SurveyOptions): Promise<Survey> {
  const isFile = typeof input === "string" || input instanceof Uint8Array;
  return isFile ? readSurveyFile(input, options) : resolveSurvey(input, options);
}

/** Checks a caller's window, and fills in the default. */
export function surveyedGround(survey: Survey | null, window?: SurveyWindow) {
  if (!window && survey?.x.length === 0) return { survey, window: null };
  return { survey, window: survey && resolvePlacing(survey, { window }).window };
}

/** A plan's result, with radars added first if the goal asks for any. */
export async function planSite(
  request: PlanRequest,
  { place, cover, seed, signal, onProgress }: PlacingGoal & RunOptions<Placing>,
): Promise<PlannedSite> {
  const searches = place !== undefined || cover !== undefined;
  const placing = searches
    ? await runner.run("placeRadars", { request, place, cover, seed }, { signal, onProgress })
    : null;
  const plan = { ...request.plan, radars: placing?.radars ?? request.plan.radars };
  const { warnings, ...result } = await runner.run("planResult", { ...request, plan }, { signal });

  const notes = request.survey?.notes ?? [];
  const before = notes.map((message): Warning => ({ code: "survey-note", message }));
  if (placing?.whyNot) before.unshift({ code: "share-not-reached", message: placing.whyNot });
  return {
    ...result,
    ...(placing && { shares: placing.shares }),
    warnings: [...before, ...warnings],
  };
}

/** What a plan's radars cover, after adding `place` more, or the fewest that reach `cover`. Ours. */
export async function plan(
  input: PlanInput,
  scenario?: ScenarioInput,
  options: PlanOptions = {},
): Promise<PlannedSite> {
  checkOptions(options, ["survey", "window", "place", "cover", "seed", ...SURVEY_OPTION_KEYS]);
  const { survey = null, place, cover, seed, signal, onProgress, ...ofSurvey } = options;
  const { window, ...reading } = ofSurvey;
  const checked = { plan: readPlan(input), scenario: resolveScenario(scenario) };
  checkGoal(checked.plan, { place, cover, seed });

  const [stray] = Object.entries<unknown>(ofSurvey).find(([, value]) => value !== undefined) ?? [];
  if (survey === null && stray) {
    throw new ClutterscopeError(
      "bad-input",
      `${stray} is about a survey, but none is given.`,
      stray,
    );
  }
  const points = survey === null ? null : await readAnySurvey(survey, reading);
  const request = { ...checked, ...surveyedGround(points, window) };
  return structuredClone(await planSite(request, { place, cover, seed, signal, onProgress }));
}
