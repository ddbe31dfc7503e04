import type { ClutterscopeError } from "../errors.ts";
import type { Plan } from "../plan/plan.ts";
import { formatFieldValue } from "../quantity/format.ts";
import { FORMAT_VERSION } from "../scenario/check-value.ts";
import { isScenarioKey, PARAMETERS } from "../scenario/parameters.ts";
import { EMPTY_SURVEY, type Survey } from "../survey/survey.ts";
import { DEFAULT_DOCUMENT, type UserDocument } from "./document.ts";
import { LINK_KEYS } from "./link-keys.ts";
import { joinLink, splitLink, type LinkPair } from "./link-pairs.ts";
import { asProblem, readPairs } from "./link-scenario.ts";
import { isMentioned, readMention, writeLinkedSurvey, type SurveyMention } from "./link-survey.ts";
import { DEFAULT_SETTINGS, SETTING_KEYS, type Settings } from "./settings/index.ts";
import { UNPLACED } from "./settings/site.ts";

/** A survey that a link only mentions, with the plan and window that were placed on it. */
export interface MissingSurvey {
  mention: SurveyMention;
  placement: Partial<Settings>;
  plan: Plan | null;
}

export interface LinkReading {
  /** The defaults, with every good key of the link applied. */
  document: UserDocument;
  /** One for each key that could not be used as it stands. */
  problems: ClutterscopeError[];
  missing?: MissingSurvey;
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

function pick(settings: Settings, isWanted: (key: string) => boolean): Partial<Settings> {
  return Object.fromEntries(SETTING_KEYS.filter(isWanted).map((key) => [key, settings[key]]));
}

export function siteSettingsOf(settings: Settings): Partial<Settings> {
  return pick(settings, (key) => key.startsWith("site.") && key !== "site.report");
}

/** A fragment with only the survey, the plan and the Site view's settings. Null at their defaults. */
export function writeSiteFragment({
  survey,
  plan,
  picture,
  settings,
}: UserDocument): string | null {
  const site = {
    survey,
    plan,
    picture,
    settings: { ...DEFAULT_SETTINGS, ...siteSettingsOf(settings) },
  };
  const fragment = writeFragment({ ...DEFAULT_DOCUMENT, ...site });
  return fragment.includes("&") ? fragment : null;
}

function readWithSurveys(pairs: readonly LinkPair[], held: readonly Survey[]): LinkReading {
  const pair = pairs.findLast(({ key }) => key === "survey");
  if (!pair) return readPairs(pairs, LINK_KEYS, DEFAULT_DOCUMENT);

  const whole = held.find((candidate) => writeLinkedSurvey(candidate) === pair.text);
  const mention = whole ? null : readMention(pair.text);
  const survey = whole ?? held.find((candidate) => mention && isMentioned(candidate, mention));
  const unread = pairs.filter((other) => !survey || other !== pair);
  const { document, problems } = readPairs(unread, LINK_KEYS, DEFAULT_DOCUMENT);
  if (survey) return { document: { ...document, survey }, problems };
  if (document.survey) return { document, problems };

  // A damaged survey will never arrive, so its plan cannot wait for it.
  const { plan } = document;
  if (plan && !mention) return { document: { ...document, survey: EMPTY_SURVEY }, problems };

  // The link's window and plan were placed on a survey that did not arrive.
  const placement = pick(document.settings, (key) => key in UNPLACED);
  return {
    document: { ...document, plan: null, settings: { ...document.settings, ...UNPLACED } },
    problems,
    ...(mention && { missing: { mention, placement, plan } }),
  };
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

/** What is shown in place of a part that is left out whole. A part that is there speaks for itself. */
const WITHOUT_PART: Partial<Record<string, string>> = {
  pins: "Nothing is pinned.",
  scene: "The wave lab shows the paper’s clutter instead.",
  survey: "The Site view shows a generated sample instead.",
  plan: "The Site view shows one radar instead.",
  picture: "The Site view shows no floor plan.",
  embed: "The whole page is shown instead.",
};

const MAX_SHOWN_DIGITS = 12;

function standInFor(key: string, document: UserDocument): string {
  const text = LINK_KEYS.get(key)?.write(document);
  if (text === undefined)
    return key === "v" ? `It is read as version ${FORMAT_VERSION}.` : "It is ignored.";
  if (key === "survey" && document.survey === EMPTY_SURVEY)
    return "The plan is shown with no scatterers.";
  const without = WITHOUT_PART[key];
  if (without !== undefined) return text === "" ? without : "";
  if (isScenarioKey(key)) {
    const value = formatFieldValue(PARAMETERS[key], document.scenario[key], MAX_SHOWN_DIGITS);
    return `The page uses ${value}.`;
  }
  return `The page uses ${text === "" || text === "null" ? "its default" : text}.`;
}

/** Each problem of a link, with what was used in place of the value at fault. */
export function explainProblems({ document, problems }: LinkReading): string[] {
  const lines = problems.map(({ key, message }) =>
    key === null ? message : `${message} ${standInFor(key, document)}`.trim(),
  );
  return [...new Set(lines)];
}
