import type { Scene } from "../fdtd/scene.ts";
import type { Plan } from "../plan/plan.ts";
import { badValue, checkWholeNumber, DEFAULT_SEED } from "../scenario/check-value.ts";
import { DEFAULT_SCENARIO, type Scenario } from "../scenario/parameters.ts";
import type { Survey } from "../survey/survey.ts";
import type { Embed } from "./embed.ts";
import type { FloorPicture } from "./floor-picture.ts";
import { NO_PINS, type Pin } from "./pins.ts";
import { DEFAULT_SETTINGS, type Settings } from "./settings/index.ts";

export const VIEWS = ["explore", "paper", "waves", "design", "site", "learn"] as const;
export type View = (typeof VIEWS)[number];

export function checkView(value: unknown): View {
  const view = VIEWS.find((name) => name === value);
  if (view === undefined) throw badValue("view", value, `one of ${VIEWS.join(", ")}`);
  return view;
}

export const LESSON_STEPS = 8;

export function checkStep(value: unknown): number {
  return checkWholeNumber("step", value, 1, LESSON_STEPS);
}

/** All that a user has set. Whoever holds the same record sees the same picture. */
export interface UserDocument {
  view: View;
  /** The step of the lesson, counted from 1. */
  step: number;
  scenario: Scenario;
  seed: number;
  settings: Settings;
  pins: readonly Pin[];
  /** The scene drawn in the wave lab. With none, the lab shows a draw of the paper's clutter. */
  scene: Scene | null;
  /** The user's own site. With none, the Site view shows a generated sample. */
  survey: Survey | null;
  /** What is planned on the site. With none, there is one radar, which the settings place. */
  plan: Plan | null;
  picture: FloorPicture | null;
  /** With one, the page shows that figure alone. */
  embed: Embed | null;
}

export const DEFAULT_DOCUMENT: Readonly<UserDocument> = {
  view: "explore",
  step: 1,
  scenario: DEFAULT_SCENARIO,
  seed: DEFAULT_SEED,
  settings: DEFAULT_SETTINGS,
  pins: NO_PINS,
  scene: null,
  survey: null,
  plan: null,
  picture: null,
  embed: null,
};
