import type { ClutterscopeError } from "../errors.ts";
import { FORMAT_VERSION } from "../scenario/check-value.ts";
import type { Survey } from "../survey/survey.ts";
import { DEFAULT_DOCUMENT, type UserDocument } from "./document.ts";
import { LINK_KEYS } from "./link-keys.ts";
import { joinLink, splitLink, type LinkPair } from "./link-pairs.ts";
import { asProblem, readPairs } from "./link-scenario.ts";
import { writeLinkedSurvey } from "./link-survey.ts";
import { UNPLACED } from "./settings/site.ts";

export interface LinkReading {
  /** The defaults, with every good key of the link applied. */
  document: UserDocument;
  /** One for each key that could not be used as it stands. */
  problems: ClutterscopeError[];
}

/** The fragment of a link, from its `#` on, holding each key that differs from its default. */
export function writeFragment(document: UserDocument): string {
  const pairs = [{ key: "v", text: String(FORMAT_VERSION) }];
  for (const [key, { write }] of LINK_KEYS) {
    const text = write(document);
    if (text !== write(DEFAULT_DOCUMENT)) pairs.push({ key, text });
  }
  return joinLink(pairs);
}

function readWithSurveys(pairs: readonly LinkPair[], held: readonly Survey[]): LinkReading {
  const pair = pairs.findLast(({ key }) => key === "survey");
  const survey = pair && held.find((candidate) => writeLinkedSurvey(candidate) === pair.text);
  const unread = pairs.filter((other) => !survey || other !== pair);
  const { document, problems } = readPairs(unread, LINK_KEYS, DEFAULT_DOCUMENT);
  if (survey) return { document: { ...document, survey }, problems };
  if (!pair || document.survey) return { document, problems };
  // The link's window and radar were placed on a survey that did not arrive.
  return { document: { ...document, settings: { ...document.settings, ...UNPLACED } }, problems };
}

/**
 * Reads a link or its fragment for the page. No text makes it throw. If it holds or mentions one of
 * the `held` surveys, that very one is used.
 */
export function readFragment(fragmentOrUrl: string, held: readonly Survey[] = []): LinkReading {
  try {
    return readWithSurveys(splitLink(fragmentOrUrl), held);
  } catch (error) {
    return { document: DEFAULT_DOCUMENT, problems: [asProblem(error)] };
  }
}
