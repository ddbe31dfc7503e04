import { ClutterscopeError } from "../errors.ts";
import { readScene } from "../fdtd/read-scene.ts";
import { planToJson, readDraftPlan } from "../plan/plan.ts";
import {
  badValue,
  checkSeed,
  checkValue,
  checkVersion,
  FORMAT_VERSION,
  isRecord,
  quote,
  unknownKey,
} from "../scenario/check-value.ts";
import { isScenarioKey } from "../scenario/parameters.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { checkSurveySize } from "../survey/read/survey-text.ts";
import { checkStep, checkView, DEFAULT_DOCUMENT, type UserDocument } from "./document.ts";
import { readEmbed, writeEmbed, type Embed } from "./embed.ts";
import { pictureFromJson, pictureToJson } from "./floor-picture.ts";
import { parseLargeJsonFile } from "./json-file.ts";
import { isPageKey } from "./link-scenario.ts";
import { checkPins, pinsToJson } from "./link-pins.ts";
import { readValue, writeValue } from "./link-values.ts";
import { DEFAULT_SETTINGS, SETTING_KEYS, SETTINGS, type Settings } from "./settings/index.ts";
import type { Setting } from "./settings/setting.ts";
import { surveyFromJson, surveyToJson } from "./survey-json.ts";

/** A whole document as JSON, one key a line: the scenario's keys, then the page keys of a link. */
export function writeDocumentFile(document: UserDocument): string {
  const { view, step, embed, scenario, seed, settings, pins, scene, plan, picture, survey } =
    document;
  const changedSettings = SETTING_KEYS.filter(
    (key) => writeValue(settings[key]) !== writeValue(DEFAULT_SETTINGS[key]),
  );
  const entries = Object.entries({
    v: FORMAT_VERSION,
    ...scenario,
    view,
    ...(step !== DEFAULT_DOCUMENT.step && { step }),
    ...(embed && { embed: writeEmbed(embed) }),
    seed,
    ...Object.fromEntries(changedSettings.map((key) => [key, settings[key]])),
    ...(pins.length > 0 && { pins: pinsToJson(pins) }),
    ...(scene && { scene }),
    ...(plan && { plan: planToJson(plan) }),
    ...(picture && { picture: pictureToJson(picture) }),
    ...(survey && { survey: surveyToJson(survey) }),
  });
  const lines = entries.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

function readSetting(key: string, value: unknown): unknown {
  if (!Object.hasOwn(SETTINGS, key)) throw unknownKey(key, SETTING_KEYS);
  const setting: Setting = SETTINGS[key as keyof Settings];
  if (setting.kind !== "list") return checkValue(key, setting, value);
  if (!Array.isArray(value) || value.some((word) => typeof word !== "string"))
    throw badValue(key, value, "a list of words");
  return readValue(key, setting, value.join(","));
}

function refuse(problem: ClutterscopeError): never {
  throw problem;
}

function checkEmbed(value: unknown): Embed {
  if (typeof value !== "string") throw badValue("embed", value, 'text, such as "4a,txPowerDbm"');
  return readEmbed(value, refuse);
}

function readPageKeys(input: Record<string, unknown>): Omit<UserDocument, "scenario"> {
  const { view = DEFAULT_DOCUMENT.view, seed = DEFAULT_DOCUMENT.seed, ...others } = input;
  const {
    step = DEFAULT_DOCUMENT.step,
    pins = [],
    scene = null,
    plan = null,
    picture = null,
    survey = null,
    embed = null,
    ...settings
  } = others;
  const given = Object.entries(settings).map(([key, value]) => [key, readSetting(key, value)]);
  return {
    view: checkView(view),
    step: checkStep(step),
    seed: checkSeed(seed),
    settings: { ...DEFAULT_SETTINGS, ...Object.fromEntries(given) } as Settings,
    pins: checkPins(pins, refuse),
    scene: scene === null ? null : readScene(scene),
    plan: plan === null ? null : readDraftPlan(plan),
    picture: picture === null ? null : pictureFromJson(picture),
    survey: survey === null ? null : surveyFromJson(survey),
    embed: embed === null ? null : checkEmbed(embed),
  };
}

export interface NamedFile {
  file: Uint8Array | string;
  name: string;
}

/** A scene has walls too, but theirs have no loss. */
export function isPlanFile(input: unknown): boolean {
  if (!isRecord(input) || Object.keys(input).some(isScenarioKey)) return false;
  const hasLoss = (wall: unknown) => isRecord(wall) && "lossDb" in wall;
  if (Array.isArray(input.walls) && input.walls.some(hasLoss)) return true;
  return ["radars", "zone", "mounts", "places"].some((key) => key in input);
}

/** What a file sets: the whole document, or only the scenario or the plan that it holds. */
export function openDocument({ file, name }: NamedFile): Partial<UserDocument> {
  checkSurveySize(file.length, name);
  return documentPartsOf(parseLargeJsonFile(file, name), name);
}

/** The same, from a file's parsed JSON. */
export function documentPartsOf(input: unknown, name: string): Partial<UserDocument> {
  if (!isRecord(input)) {
    const message = `${name} must hold an object of keys, not ${quote(input)}.`;
    throw new ClutterscopeError("bad-input", message);
  }
  if (isPlanFile(input)) return { view: "site", plan: readDraftPlan(input) };
  checkVersion(input.v, "file");
  const entries = Object.entries(input);
  const scenario = resolveScenario(Object.fromEntries(entries.filter(([key]) => !isPageKey(key))));
  const pageEntries = entries.filter(([key]) => isPageKey(key));
  if (pageEntries.length === 0) return { scenario };
  return { scenario, ...readPageKeys(Object.fromEntries(pageEntries)) };
}

/** The document in a file, with defaults for what it leaves out. Throws at the first problem. */
export function readDocumentFile(file: Uint8Array | string, name = "The file"): UserDocument {
  const parts = openDocument({ file, name });
  if (!parts.scenario)
    throw new ClutterscopeError("bad-input", `${name} holds a plan, not a scenario or a survey.`);
  return { ...DEFAULT_DOCUMENT, ...parts };
}
