import { create } from "zustand";
import { DEFAULT_DOCUMENT, type UserDocument, type View } from "../../core/document/document.ts";
import type { SettingKey, Settings } from "../../core/document/settings/index.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { withChanges } from "../../core/scenario/resolve.ts";
import { useGesture } from "./gesture-store.ts";

/** All that the user has set. Controls write here; jobs and the link follow. */
export const useDocument = create<UserDocument>(() => DEFAULT_DOCUMENT);

export function useScenario(): Scenario {
  return useDocument((document) => document.scenario);
}

export function useSeed(): number {
  return useDocument((document) => document.seed);
}

export function useSetting<Key extends SettingKey>(key: Key): Settings[Key] {
  return useDocument((document) => document.settings[key]);
}

export function isPresenting({ view, settings }: UserDocument): boolean {
  return view === "learn" && settings["learn.presenting"] === "on";
}

/** Where the target stood before this drag's far field pushed it, and so where it goes back to. */
let unpushedRangeM: number | undefined;
useGesture.subscribe(() => (unpushedRangeM = undefined));

export function changeScenario(changes: Partial<Scenario>): void {
  const { scenario } = useDocument.getState();
  const targetRangeM = changes.targetRangeM ?? unpushedRangeM ?? scenario.targetRangeM;
  if (useGesture.getState().dragging) unpushedRangeM = targetRangeM;
  useDocument.setState({ scenario: withChanges(scenario, { ...changes, targetRangeM }) });
}

export function changeSettings(changes: Partial<Settings>): void {
  useDocument.setState(({ settings }) => ({ settings: { ...settings, ...changes } }));
}

export function showView(view: View): void {
  useDocument.setState({ view });
}

export function showReport(): void {
  showView("design");
  changeSettings({ "design.report": "on" });
}

export function drawAgain(): void {
  useDocument.setState(({ seed }) => ({ seed: (seed + 1) % Number.MAX_SAFE_INTEGER }));
}

type ListKey = {
  [Key in SettingKey]: Settings[Key] extends readonly string[] ? Key : never;
}[SettingKey];

/** Adds a word to a list setting, or takes it out if it is there. */
export function toggleListed(key: ListKey, word: string): void {
  const words = useDocument.getState().settings[key];
  const others = words.filter((other) => other !== word);
  changeSettings({ [key]: words.includes(word) ? others : [...others, word].sort() });
}
