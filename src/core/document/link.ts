import { ClutterscopeError } from "../errors.ts";
import { quote, unknownKey } from "../scenario/check-value.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { targetInsideFarField, withChanges } from "../scenario/resolve.ts";
import { checkVersion, FORMAT_VERSION } from "../scenario/version.ts";
import type { Survey } from "../survey/survey.ts";
import { DEFAULT_DOCUMENT, type UserDocument } from "./document.ts";
import { isPageKey, LINK_KEYS, type Report } from "./link-keys.ts";
import { joinLink, splitLink, type LinkPair } from "./link-pairs.ts";
import { writeLinkedSurvey } from "./link-survey.ts";
import { readScalar } from "./link-values.ts";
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

function asProblem(error: unknown): ClutterscopeError {
  if (error instanceof ClutterscopeError) return error;
  throw error;
}

function strangeKey(key: string): ClutterscopeError {
  if (!isPageKey(key) || key.includes(".")) return unknownKey(key, [...LINK_KEYS.keys()]);
  return new ClutterscopeError(
    "unsupported",
    `This version of the page has no use for ${key}.`,
    key,
  );
}

function repeatedKey({ key, text }: LinkPair, earlier: string): ClutterscopeError {
  const message = `${key} is given twice, as ${quote(readScalar(earlier))} and then as ${quote(readScalar(text))}.`;
  return new ClutterscopeError("bad-input", message, key);
}

function applyPair(document: UserDocument, { key, text }: LinkPair, report: Report): UserDocument {
  if (key === "v") {
    checkVersion(readScalar(text), "link");
    return document;
  }
  const linkKey = LINK_KEYS.get(key);
  if (!linkKey) throw strangeKey(key);
  return { ...document, ...linkKey.read(text, document, report) };
}

function readPairs(pairs: readonly LinkPair[]): LinkReading {
  let document: UserDocument = DEFAULT_DOCUMENT;
  const problems: ClutterscopeError[] = [];
  const applied = new Map<string, string>();

  // The version goes first: if it is newer, that explains every other problem.
  for (const pair of pairs.toSorted((a, b) => Number(b.key === "v") - Number(a.key === "v"))) {
    try {
      document = applyPair(document, pair, (problem) => problems.push(problem));
      const earlier = applied.get(pair.key) ?? pair.text;
      if (readScalar(earlier) !== readScalar(pair.text)) problems.push(repeatedKey(pair, earlier));
      applied.set(pair.key, pair.text);
    } catch (error) {
      problems.push(asProblem(error));
    }
  }

  const { scenario } = document;
  if (scenario.targetRangeM >= scenario.farFieldM) return { document, problems };
  return {
    document: { ...document, scenario: withChanges(scenario, {}) },
    problems: [...problems, targetInsideFarField(scenario)],
  };
}

function readWithSurveys(pairs: readonly LinkPair[], held: readonly Survey[]): LinkReading {
  const pair = pairs.findLast(({ key }) => key === "survey");
  const survey = pair && held.find((candidate) => writeLinkedSurvey(candidate) === pair.text);
  const { document, problems } = readPairs(pairs.filter((other) => !survey || other !== pair));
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

/** The scenario in a link, whose page keys are ignored. Throws at the first problem. */
export function scenarioFromLink(url: string): Scenario {
  const { document, problems } = readPairs(splitLink(url).filter(({ key }) => !isPageKey(key)));
  if (problems[0]) throw problems[0];
  return document.scenario;
}
