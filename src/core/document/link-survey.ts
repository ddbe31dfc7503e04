import { ClutterscopeError } from "../errors.ts";
import { isRecord, quote } from "../scenario/check-value.ts";
import type { Survey } from "../survey/survey.ts";
import { cachedPacker, unpackJson } from "./packed-json.ts";
import { surveyFromJson, surveyToJson } from "./survey-json.ts";

/** Mail and chat programs cut or refuse links that are much longer. */
export const MAX_LINKED_SURVEY_LENGTH = 32_000;

/** More points than this seldom fit, and packing them to find out would hold up the page. */
export const MAX_LINKED_POINTS = 5000;

/** The page's own links unpack to under a tenth of this. */
export const MAX_LINKED_SURVEY_BYTES = 4_000_000;

const MAX_MENTION_BYTES = 10_000;

/** What a link holds of a survey that is too large for it. */
export interface SurveyMention {
  name: string;
  /** The number of points. */
  leftOut: number;
  checksum: number;
  /** Older links have none. */
  digest?: number;
}

/**
 * Two hashes of the numbers' 32-bit halves. `checksum` is FNV-1a, in which two changes of sign
 * cancel. `digest` also folds its high bits down, so it tells a survey from its mirror image.
 */
function hashesOf({ x, y, rcsM2, widthM }: Survey) {
  let checksum = 0x811c9dc5;
  let digest = checksum;
  for (const column of [x, y, rcsM2, widthM]) {
    if (!column) continue;
    const words = new Uint32Array(column.buffer, column.byteOffset, 2 * column.length);
    // The mark tells widths from the same numbers taken as RCS.
    if (column === widthM) digest = ~digest;
    for (const word of words) {
      checksum = Math.imul(checksum ^ word, 0x1000193);
      digest = Math.imul(digest ^ word, 0x9e3779b1);
      digest ^= digest >>> 15;
    }
  }
  return { checksum: checksum >>> 0, digest: digest >>> 0 };
}

const mentions = new WeakMap<Survey, SurveyMention>();

export function mentionOf(survey: Survey): SurveyMention {
  const { name, x } = survey;
  const mention = mentions.get(survey) ?? { name, leftOut: x.length, ...hashesOf(survey) };
  mentions.set(survey, mention);
  return mention;
}

export function isMentioned(survey: Survey, mention: SurveyMention): boolean {
  if (survey.name !== mention.name || survey.x.length !== mention.leftOut) return false;
  const { checksum, digest } = mentionOf(survey);
  return checksum === mention.checksum && digest === (mention.digest ?? digest);
}

/** Null if the text is anything but a mention. */
export function readMention(text: string): SurveyMention | null {
  try {
    const input = unpackJson("survey", text, MAX_MENTION_BYTES);
    if (!isRecord(input)) return null;
    const { name, leftOut, checksum, digest } = input;
    if (typeof name !== "string" || typeof leftOut !== "number" || typeof checksum !== "number")
      return null;
    return { name, leftOut, checksum, ...(typeof digest === "number" && { digest }) };
  } catch {
    return null;
  }
}

const packWhole = cachedPacker(surveyToJson);
const packMention = cachedPacker(mentionOf);

export function fitsInLink(survey: Survey): boolean {
  return (
    survey.x.length <= MAX_LINKED_POINTS && packWhole(survey).length <= MAX_LINKED_SURVEY_LENGTH
  );
}

/** A small survey whole. Of a large one, only enough to say which survey is missing. */
export function writeLinkedSurvey(survey: Survey): string {
  return fitsInLink(survey) ? packWhole(survey) : packMention(survey);
}

export function readLinkedSurvey(text: string): Survey {
  const input = unpackJson("survey", text, MAX_LINKED_SURVEY_BYTES);
  if (isRecord(input) && "leftOut" in input) {
    const message = `The survey ${quote(input.name)}, of ${quote(input.leftOut)} points, is too large to travel in a link. Open it in the Site view, from its own file or from the one that Share saves, and the plan and window will be where they were.`;
    throw new ClutterscopeError("unsupported", message, "survey");
  }
  try {
    return surveyFromJson(input);
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    throw new ClutterscopeError("bad-value", `The survey is left out. ${error.message}`, "survey");
  }
}
