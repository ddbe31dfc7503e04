// The site's plan, and one undo history for it and the survey that it is drawn on.
import { shallow } from "zustand/shallow";
import type { UserDocument } from "../../core/document/document.ts";
import type { SettingKey, Settings } from "../../core/document/settings/index.ts";
import { CENTRAL_RADAR, UNPLACED } from "../../core/document/settings/site.ts";
import { EMPTY_PLAN, type Plan } from "../../core/plan/plan.ts";
import { centralPlacement, type Survey } from "../../core/survey/survey.ts";
import { changeSettings, useDocument } from "./document-store.ts";
import { dismissNotice } from "./notice-store.ts";
import { shownSurvey, useSamples, windowOf } from "./shown-survey.ts";
import { createHistory, type Restore } from "./undo-history.ts";

/** Says what became of the plan when another survey was opened. */
export const PLAN_NOTICE = "plan";

/** Kept so that the same radar is the same plan, and restarts no job. */
let lastImplied = EMPTY_PLAN;

/** With no plan of its own, a document has one radar: where its settings say, or in the middle. */
function planOf(document: UserDocument, samples = useSamples.getState()): Plan {
  const { plan, settings } = document;
  if (plan) return plan;
  const survey = shownSurvey(document, samples);
  if (!survey) return EMPTY_PLAN;
  const centre = centralPlacement(windowOf(survey, settings));
  const radar = {
    x: settings["site.radarX"] ?? centre.x,
    y: settings["site.radarY"] ?? centre.y,
    headingDeg: settings["site.heading"],
  };
  if (!shallow(radar, lastImplied.radars[0])) lastImplied = { ...EMPTY_PLAN, radars: [radar] };
  return lastImplied;
}

export function currentPlan(): Plan {
  return planOf(useDocument.getState());
}

/** The plan on show, which may have `planProblems`. It keeps its identity until it changes. */
export function usePlan(): Plan {
  const samples = useSamples();
  return useDocument((document) => planOf(document, samples));
}

type Drawing = Pick<UserDocument, "plan" | "survey" | "picture">;

/** The settings that travel with an undo step, but only if that step changed them. */
const FRAME_KEYS = [...Object.keys(UNPLACED), "site.sample"] as SettingKey[];

function settingsAt(keys: readonly SettingKey[], settings: Settings): Partial<Settings> {
  return Object.fromEntries(keys.map((key) => [key, settings[key]]));
}

function restoring(keys: readonly SettingKey[], settings: Settings): Restore {
  return () => {
    const left = useDocument.getState().settings;
    if (keys.length > 0) changeSettings(settingsAt(keys, settings));
    return restoring(keys, left);
  };
}

function drawingOf({ plan, survey, picture }: UserDocument): Drawing {
  return { plan, survey, picture };
}

export const planHistory = createHistory(
  () => drawingOf(useDocument.getState()),
  (drawing) => {
    dismissNotice(PLAN_NOTICE);
    useDocument.setState(drawing);
  },
);

/** Makes an undo step if a link, a file or another survey has replaced the site. */
export function rememberSite(before: UserDocument): void {
  const now = useDocument.getState();
  const isSameSample = before.settings["site.sample"] === now.settings["site.sample"];
  if (isSameSample && shallow(drawingOf(before), drawingOf(now))) return;
  dismissNotice(PLAN_NOTICE);
  planHistory.remember(drawingOf(before), restoring(FRAME_KEYS, before.settings));
}

/** From the first edit on, the plan alone says where the radars stand. */
function edit(drawing: Omit<Drawing, "picture">): void {
  const { settings, picture } = useDocument.getState();
  const keys = Object.keys(CENTRAL_RADAR) as SettingKey[];
  planHistory.edit({ ...drawing, picture }, restoring(keys, settings));
  if (!shallow(settingsAt(keys, settings), CENTRAL_RADAR)) changeSettings(CENTRAL_RADAR);
}

export function changePicture(picture: UserDocument["picture"]): void {
  planHistory.edit({ ...drawingOf(useDocument.getState()), picture });
}

/** One undo step, as is a whole drag. */
export function changePlan(next: Plan): void {
  if (next !== currentPlan()) edit({ plan: next, survey: useDocument.getState().survey });
}

/**
 * Replaces the survey by an edited one in the same frame, and the plan too if one is given. An
 * edited sample becomes the user's own survey.
 */
export function changeSurveyPoints(next: Survey, plan = currentPlan()): void {
  if (next !== shownSurvey(useDocument.getState())) edit({ plan, survey: next });
  else changePlan(plan);
}
