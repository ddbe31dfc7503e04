import { ClutterscopeError } from "../errors.ts";
import { readScene } from "../fdtd/read-scene.ts";
import { DEFAULT_SCENE } from "../fdtd/scene.ts";
import { isRecord } from "../scenario/check-value.ts";
import { isScenarioKey } from "../scenario/parameters.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { checkSurveySize } from "../survey/read/survey-text.ts";
import { documentPartsOf, isPlanFile, type NamedFile } from "./document-file.ts";
import type { UserDocument } from "./document.ts";
import { parseLargeJsonFile } from "./json-file.ts";

export interface OpenedFile {
  parts: Partial<UserDocument>;
  /** What the user should be told, where the file held something other than one scenario. */
  note?: string;
}

/** A scenario with one stray key is still a scenario, and is better served by its own error. */
function isScene(input: unknown): boolean {
  if (!isRecord(input)) return false;
  const keys = Object.keys(input);
  const isSceneKey = (key: string) => Object.hasOwn(DEFAULT_SCENE, key);
  return keys.filter(isSceneKey).length > keys.filter(isScenarioKey).length;
}

function openList(list: readonly unknown[], name: string): OpenedFile {
  if (list.length === 0) throw new ClutterscopeError("bad-input", `${name} holds an empty list.`);
  const parts = { scenario: resolveScenario(list[0]) };
  if (list.length === 1) return { parts };
  const note = `${name} holds a list of ${list.length}, and the first is open. The command “clutterscope eval” takes them all.`;
  return { parts, note };
}

/** Opens any JSON file that the page saves or the command reads. Throws at the first problem. */
export function openSavedFile({ file, name }: NamedFile): OpenedFile {
  checkSurveySize(file.length, name);
  const input = parseLargeJsonFile(file, name);
  if (Array.isArray(input)) return openList(input, name);
  if (isPlanFile(input)) {
    const note = `${name} holds a plan, so it is open in Site, on any survey that was open there.`;
    return { parts: documentPartsOf(input, name), note };
  }
  if (!isScene(input)) return { parts: documentPartsOf(input, name) };
  return {
    parts: { view: "waves", scene: readScene(input) },
    note: `${name} holds a scene, so it is open in the wave lab. The scenario is unchanged.`,
  };
}
