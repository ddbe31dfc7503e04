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

/** FNV-1a over the numbers' 32-bit halves. It tells a survey from a mended copy of the same name. */
function checksumOf({ x, y, rcsM2 }: Survey): number {
  let sum = 0x811c9dc5;
  for (const column of rcsM2 ? [x, y, rcsM2] : [x, y]) {
    const words = new Uint32Array(column.buffer, column.byteOffset, 2 * column.length);
    for (const word of words) sum = Math.imul(sum ^ word, 0x1000193);
  }
  return sum >>> 0;
}

const packWhole = cachedPacker(surveyToJson);
const packMention = cachedPacker((survey: Survey) => ({
  name: survey.name,
  leftOut: survey.x.length,
  checksum: checksumOf(survey),
}));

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
    const message = `The survey ${quote(input.name)}, of ${quote(input.leftOut)} points, is too large to travel in a link. Open it in the Site view, from its own file or from the one that Share saves. Until then that view shows a generated sample.`;
    throw new ClutterscopeError("unsupported", message, "survey");
  }
  try {
    return surveyFromJson(input);
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    throw new ClutterscopeError("bad-value", `The survey is left out. ${error.message}`, "survey");
  }
}
