import { create } from "zustand";
import type { UserDocument } from "../../core/document/document.ts";
import { mentionOf } from "../../core/document/link-survey.ts";
import type { MissingSurvey } from "../../core/document/link.ts";
import { DEFAULT_SETTINGS } from "../../core/document/settings/index.ts";
import { UNPLACED } from "../../core/document/settings/site.ts";
import { zonePoints, type Plan, type Point } from "../../core/plan/plan.ts";
import { EMPTY_SURVEY, type Survey } from "../../core/survey/survey.ts";
import { useDocument } from "./document-store.ts";
import { showNotice } from "./notice-store.ts";
import { PLAN_NOTICE, rememberSite } from "./plan.ts";
import { rememberScene } from "./scene-edits.ts";
import { boundsOf, type SampleKind } from "./shown-survey.ts";

export type { SampleKind };

interface AwaitedSurvey {
  /** The survey that a link left out. Its plan and window wait here until it is opened. */
  missing?: MissingSurvey | undefined;
  /** Whether the browser's database is being searched for it. */
  searching: boolean;
}

export const useAwaitedSurvey = create<AwaitedSurvey>(() => ({ searching: false }));

/** The link's plan and window, if this is its survey. The file may have been renamed or mended. */
function claimPlacement(survey: Survey): MissingSurvey | undefined {
  const { missing } = useAwaitedSurvey.getState();
  if (missing?.mention.leftOut !== survey.x.length) return undefined;
  const { name, checksum } = missing.mention;
  if (name !== survey.name && checksum !== mentionOf(survey).checksum) return undefined;
  useAwaitedSurvey.setState({ missing: undefined, searching: false });
  return missing;
}

function haveSamePoints(a: Survey, b: Survey): boolean {
  return a.x.length === b.x.length && a.x.every((x, at) => x === b.x[at] && a.y[at] === b.y[at]);
}

/** Whether the box around a plan meets the box around a survey. */
function liesOver({ radars, walls, zone, mounts }: Plan, survey: Survey): boolean {
  const [x0, y0, x1, y1] = boundsOf(survey);
  const points = [
    ...radars.map(({ x, y }): Point => [x, y]),
    ...walls.flatMap(({ from, to }) => [from, to]),
    ...(zone ? zonePoints(zone) : []),
    ...mounts.flat(),
  ];
  const spans = (axis: 0 | 1, low: number, high: number) =>
    points.some((point) => point[axis] >= low) && points.some((point) => point[axis] <= high);
  return spans(0, x0, x1) && spans(1, y0, y1);
}

function tell(title: string): void {
  showNotice({ topic: PLAN_NOTICE, tone: "info", title });
}

/** Shows another site as one undo step, and says so if that puts drawn work aside. */
function replaceSite(parts: Partial<UserDocument>): void {
  const before = useDocument.getState();
  useDocument.setState(parts);
  rememberSite(before);
  if (before.picture && !useDocument.getState().picture)
    tell(
      "The floor plan belongs to the site that was open before. Undo, in Site, brings both back.",
    );
  if (!before.plan || useDocument.getState().plan) return;
  const { radars, walls, zone, mounts, places } = before.plan;
  if (zone || radars.length > 1 || walls.length + mounts.length + places.length > 0)
    tell("The plan belongs to the site that was open before. Undo, in Site, brings both back.");
}

/**
 * The plan and window stay if the points do, as when only the RCS column is chosen anew. A plan
 * that was drawn on no points also stays, if it lies over the new ones.
 */
export function showSurvey(survey: Survey): void {
  const { survey: shown, plan, picture, settings } = useDocument.getState();
  const claimed = claimPlacement(survey);
  const isSame = shown !== null && haveSamePoints(shown, survey);
  const isFurnished = !isSame && shown?.x.length === 0 && plan !== null && liesOver(plan, survey);
  const keptPlan = isSame || isFurnished ? plan : null;
  const placement = claimed?.placement ?? (isSame ? {} : UNPLACED);
  replaceSite({
    survey,
    plan: claimed ? claimed.plan : keptPlan,
    picture: claimed || isSame || isFurnished ? picture : null,
    settings: { ...settings, ...placement, "site.sample": DEFAULT_SETTINGS["site.sample"] },
  });
  if (isFurnished && !claimed)
    tell(`The plan is kept. Check that it shares its origin and axes with ${survey.name}.`);
}

export function showSample(kind: SampleKind): void {
  useAwaitedSurvey.setState({ searching: false });
  const settings = { ...useDocument.getState().settings, ...UNPLACED, "site.sample": kind };
  replaceSite({ survey: null, plan: null, picture: null, settings });
}

/** Shows what a file or a saved entry holds, as one step of the history. */
export function showParts(parts: Partial<UserDocument>): void {
  const { scene, settings, survey } = useDocument.getState();
  const claimed = parts.survey && claimPlacement(parts.survey);
  replaceSite({
    ...("survey" in parts && { plan: null, picture: null }),
    // A plan's file was not drawn on a generated sample.
    ...(parts.plan && { survey: survey ?? EMPTY_SURVEY }),
    ...parts,
    ...(claimed && {
      plan: claimed.plan ?? parts.plan ?? null,
      settings: { ...(parts.settings ?? settings), ...claimed.placement },
    }),
  });
  if (useDocument.getState().scene !== scene) rememberScene(scene);
}
