import type { ClutterscopeError } from "../errors.ts";
import { PARAMETERS, SCENARIO_KEYS, type ScenarioKey } from "../scenario/parameters.ts";
import { checkSeed } from "../scenario/seed.ts";
import { checkStep, checkView, type UserDocument } from "./document.ts";
import { readEmbed, writeEmbed } from "./embed.ts";
import { readPins, writePins } from "./link-pins.ts";
import { readLinkedScene, writeLinkedScene } from "./link-scene.ts";
import { readLinkedSurvey, writeLinkedSurvey } from "./link-survey.ts";
import { readScalar, readValue, writeValue } from "./link-values.ts";
import { SETTING_KEYS, SETTINGS, type SettingKey } from "./settings/index.ts";

export type Report = (problem: ClutterscopeError) => void;

/** How one key of a link maps to the document. */
export interface LinkKey {
  write: (document: UserDocument) => string;
  /** The part of the document that the text changes. Throws if it is bad, or reports a bad part. */
  read: (text: string, document: UserDocument, report: Report) => Partial<UserDocument>;
}

/** The link format sets these names aside for the page, whether or not this version uses them. */
const PAGE_KEYS = ["view", "seed", "pins", "scene", "survey", "step", "embed"];
const VIEW_SETTING = /^(?:explore|paper|waves|design|site|learn)\../;

export function isPageKey(key: string): boolean {
  return PAGE_KEYS.includes(key) || VIEW_SETTING.test(key);
}

const viewKey: LinkKey = {
  write: ({ view }) => view,
  read: (text) => ({ view: checkView(text) }),
};

const stepKey: LinkKey = {
  write: ({ step }) => String(step),
  read: (text) => ({ step: checkStep(readScalar(text)) }),
};

const seedKey: LinkKey = {
  write: ({ seed }) => String(seed),
  read: (text) => ({ seed: checkSeed(readScalar(text)) }),
};

const pinsKey: LinkKey = {
  write: ({ pins }) => (pins.length === 0 ? "" : writePins(pins)),
  read: (text, _document, report) => ({ pins: readPins(text, report) }),
};

const sceneKey: LinkKey = {
  write: ({ scene }) => (scene === null ? "" : writeLinkedScene(scene)),
  read: (text) => ({ scene: readLinkedScene(text) }),
};

const surveyKey: LinkKey = {
  write: ({ survey }) => (survey === null ? "" : writeLinkedSurvey(survey)),
  read: (text) => ({ survey: readLinkedSurvey(text) }),
};

const embedKey: LinkKey = {
  write: ({ embed }) => (embed === null ? "" : writeEmbed(embed)),
  read: (text, _document, report) => ({ embed: readEmbed(text, report) }),
};

function scenarioKey(key: ScenarioKey): LinkKey {
  return {
    write: ({ scenario }) => writeValue(scenario[key]),
    read: (text, { scenario }) => ({
      scenario: { ...scenario, [key]: readValue(key, PARAMETERS[key], text) },
    }),
  };
}

function settingKey(key: SettingKey): LinkKey {
  return {
    write: ({ settings }) => writeValue(settings[key]),
    read: (text, { settings }) => ({
      settings: { ...settings, [key]: readValue(key, SETTINGS[key], text) },
    }),
  };
}

/** Every key of a link but `v`, in the order written. A new part of the document is one entry. */
export const LINK_KEYS: ReadonlyMap<string, LinkKey> = new Map([
  ["view", viewKey],
  ["step", stepKey],
  ["embed", embedKey],
  ...SCENARIO_KEYS.map((key) => [key, scenarioKey(key)] as const),
  ["seed", seedKey],
  ...SETTING_KEYS.map((key) => [key, settingKey(key)] as const),
  ["pins", pinsKey],
  ["scene", sceneKey],
  ["survey", surveyKey],
]);
