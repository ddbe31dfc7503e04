import { checkSeed } from "../scenario/check-value.ts";
import { checkStep, checkView, type UserDocument } from "./document.ts";
import { readEmbed, writeEmbed } from "./embed.ts";
import { readLinkedPicture, writeLinkedPicture } from "./floor-picture.ts";
import { readPins, writePins } from "./link-pins.ts";
import { readLinkedPlan, writeLinkedPlan } from "./link-plan.ts";
import { SCENARIO_LINK_KEYS, type LinkKey } from "./link-scenario.ts";
import { readLinkedScene, writeLinkedScene } from "./link-scene.ts";
import { readLinkedSurvey, writeLinkedSurvey } from "./link-survey.ts";
import { readScalar, readValue, writeValue } from "./link-values.ts";
import { SETTING_KEYS, SETTINGS, type SettingKey } from "./settings/index.ts";

type DocumentKey = LinkKey<UserDocument>;

const viewKey: DocumentKey = {
  write: ({ view }) => view,
  read: (text) => ({ view: checkView(text) }),
};

const stepKey: DocumentKey = {
  write: ({ step }) => String(step),
  read: (text) => ({ step: checkStep(readScalar(text)) }),
};

const seedKey: DocumentKey = {
  write: ({ seed }) => String(seed),
  read: (text) => ({ seed: checkSeed(readScalar(text)) }),
};

const pinsKey: DocumentKey = {
  write: ({ pins }) => (pins.length === 0 ? "" : writePins(pins)),
  read: (text, _document, report) => ({ pins: readPins(text, report) }),
};

const sceneKey: DocumentKey = {
  write: ({ scene }) => (scene === null ? "" : writeLinkedScene(scene)),
  read: (text) => ({ scene: readLinkedScene(text) }),
};

const planKey: DocumentKey = {
  write: ({ plan }) => (plan === null ? "" : writeLinkedPlan(plan)),
  read: (text) => ({ plan: readLinkedPlan(text) }),
};

const pictureKey: DocumentKey = {
  write: ({ picture }) => (picture === null ? "" : writeLinkedPicture(picture)),
  read: (text) => ({ picture: readLinkedPicture(text) }),
};

const surveyKey: DocumentKey = {
  write: ({ survey }) => (survey === null ? "" : writeLinkedSurvey(survey)),
  read: (text) => ({ survey: readLinkedSurvey(text) }),
};

const embedKey: DocumentKey = {
  write: ({ embed }) => (embed === null ? "" : writeEmbed(embed)),
  read: (text, _document, report) => ({ embed: readEmbed(text, report) }),
};

function settingKey(key: SettingKey): DocumentKey {
  return {
    write: ({ settings }) => writeValue(settings[key]),
    read: (text, { settings }) => ({
      settings: { ...settings, [key]: readValue(key, SETTINGS[key], text) },
    }),
  };
}

/** Every key of a link but `v`, in the order written. A new part of the document is one entry. */
export const LINK_KEYS: ReadonlyMap<string, DocumentKey> = new Map<string, DocumentKey>([
  ["view", viewKey],
  ["step", stepKey],
  ["embed", embedKey],
  ...SCENARIO_LINK_KEYS,
  ["seed", seedKey],
  ...SETTING_KEYS.map((key) => [key, settingKey(key)] as const),
  ["pins", pinsKey],
  ["scene", sceneKey],
  ["plan", planKey],
  ["picture", pictureKey],
  ["survey", surveyKey],
]);
