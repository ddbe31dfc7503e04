import { create } from "zustand";
import type { UserDocument } from "../../core/document/document.ts";
import { mentionOf } from "../../core/document/link-survey.ts";
import type { MissingSurvey } from "../../core/document/link.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../core/document/settings/index.ts";
import { UNPLACED } from "../../core/document/settings/site.ts";
import type { Survey } from "../../core/survey/survey.ts";
import { useDocument } from "./document-store.ts";
import { rememberScene } from "./scene-edits.ts";

export type SampleKind = Settings["site.sample"];

interface AwaitedSurvey {
  /** The survey that a link left out. Its radar and window wait here until it is opened. */
  missing?: MissingSurvey | undefined;
  /** Whether the browser's database is being searched for it. */
  searching: boolean;
}

export const useAwaitedSurvey = create<AwaitedSurvey>(() => ({ searching: false }));

/** The link's radar and window, if this is its survey. The file may have been renamed or mended. */
function claimPlacement(survey: Survey): Partial<Settings> | undefined {
  const { missing } = useAwaitedSurvey.getState();
  if (missing?.mention.leftOut !== survey.x.length) return undefined;
  const { name, checksum } = missing.mention;
  if (name !== survey.name && checksum !== mentionOf(survey).checksum) return undefined;
  useAwaitedSurvey.setState({ missing: undefined, searching: false });
  return missing.placement;
}

function haveSamePoints(a: Survey, b: Survey): boolean {
  return a.x.length === b.x.length && a.x.every((x, at) => x === b.x[at] && a.y[at] === b.y[at]);
}

/** The radar and window stay if the points do, as when only the RCS column is chosen anew. */
export function showSurvey(survey: Survey): void {
  const { survey: shown, settings } = useDocument.getState();
  const placement =
    claimPlacement(survey) ?? (shown && haveSamePoints(shown, survey) ? {} : UNPLACED);
  const sample = DEFAULT_SETTINGS["site.sample"];
  useDocument.setState({ survey, settings: { ...settings, ...placement, "site.sample": sample } });
}

export function showSample(kind: SampleKind): void {
  useAwaitedSurvey.setState({ searching: false });
  useDocument.setState(({ settings }) => ({
    survey: null,
    settings: { ...settings, ...UNPLACED, "site.sample": kind },
  }));
}

/** Shows what a file or a saved entry holds, as one step of the history. */
export function showParts(parts: Partial<UserDocument>): void {
  const { scene, settings } = useDocument.getState();
  const placement = parts.survey && claimPlacement(parts.survey);
  useDocument.setState({
    ...parts,
    ...(placement && { settings: { ...(parts.settings ?? settings), ...placement } }),
  });
  if (useDocument.getState().scene !== scene) rememberScene(scene);
}
