import { fitsInLink, mentionOf, type SurveyMention } from "../../core/document/link-survey.ts";
import { messageOf } from "../../core/errors.ts";
import type { Survey } from "../../core/survey/survey.ts";
import { holdAttachment, readAttachment, writeAttachment } from "./attachments.ts";
import { useDocument } from "./document-store.ts";
import { dismissNotice, showNotice } from "./notice-store.ts";

const UNSTORED_NOTICE = "unstored-survey";

function idOf({ name, leftOut, digest }: SurveyMention): string {
  return `survey/${leftOut}/${digest}/${name}`;
}

const alreadyStored = new WeakSet<Survey>();

/** Stores a survey if a link cannot hold it. Returns the ids of the attachments that it needs. */
export async function storeSurvey(survey: Survey | null): Promise<string[]> {
  if (!survey || fitsInLink(survey)) return [];
  const id = idOf(mentionOf(survey));
  await writeAttachment(id, survey);
  if (useDocument.getState().survey === survey) dismissNotice(UNSTORED_NOTICE);
  return [id];
}

/** Null if this browser does not have it. Throws if storage is blocked. */
export async function findStoredSurvey(mention: SurveyMention): Promise<Survey | null> {
  const survey = (await readAttachment(idOf(mention))) as Survey | undefined;
  if (survey) alreadyStored.add(survey);
  return survey ?? null;
}

function warnUnstored(survey: Survey, error: unknown): void {
  if (useDocument.getState().survey !== survey) return;
  const title = `${messageOf(error)} A reload would lose this survey, which is too large for a link. Share can save it as a file.`;
  showNotice({ topic: UNSTORED_NOTICE, tone: "warning", title });
}

/** Stores each large survey as it is shown, so that a reload finds it. Returns a stop. */
export function startStoringSurveys(): () => void {
  let release: (() => void) | undefined;
  return useDocument.subscribe(({ survey }, before) => {
    if (survey === before.survey) return;
    release?.();
    dismissNotice(UNSTORED_NOTICE);
    if (!survey || fitsInLink(survey)) return;
    release = holdAttachment(idOf(mentionOf(survey)));
    // Only just read. If it is shown again later, it may have been cleared meanwhile.
    if (alreadyStored.delete(survey)) return;
    storeSurvey(survey).catch((error: unknown) => warnUnstored(survey, error));
  });
}
