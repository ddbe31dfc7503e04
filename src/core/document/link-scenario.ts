// The part of a link that the library reads. The page's own keys are in link-keys.ts.
import { ClutterscopeError } from "../errors.ts";
import { checkVersion, quote, unknownKey } from "../scenario/check-value.ts";
import {
  DEFAULT_SCENARIO,
  PARAMETERS,
  SCENARIO_KEYS,
  type Scenario,
} from "../scenario/parameters.ts";
import { targetInsideFarField, withChanges } from "../scenario/resolve.ts";
import { splitLink, type LinkPair } from "./link-pairs.ts";
import { readScalar, readValue, writeValue } from "./link-values.ts";

export type Report = (problem: ClutterscopeError) => void;

interface WithScenario {
  scenario: Scenario;
}

/** How one key of a link maps to the document. */
export interface LinkKey<Document> {
  write: (document: Document) => string;
  /** The part of the document that the text changes. Throws if it is bad, or reports a bad part. */
  read: (text: string, document: Document, report: Report) => Partial<Document>;
}

/** The link format sets these names aside for the page, whether or not this version uses them. */
const PAGE_KEYS = ["view", "seed", "pins", "scene", "survey", "plan", "picture", "step", "embed"];
const VIEW_SETTING = /^(?:explore|paper|waves|design|site|learn)\../;

export function isPageKey(key: string): boolean {
  return PAGE_KEYS.includes(key) || VIEW_SETTING.test(key);
}

export const SCENARIO_LINK_KEYS = new Map<string, LinkKey<WithScenario>>(
  SCENARIO_KEYS.map((key) => [
    key,
    {
      write: ({ scenario }) => writeValue(scenario[key]),
      read: (text, { scenario }) => ({
        scenario: { ...scenario, [key]: readValue(key, PARAMETERS[key], text) },
      }),
    },
  ]),
);

export function asProblem(error: unknown): ClutterscopeError {
  if (error instanceof ClutterscopeError) return error;
  throw error;
}

function strangeKey(key: string, known: Iterable<string>): ClutterscopeError {
  if (!isPageKey(key) || key.includes(".")) return unknownKey(key, [...known, ...PAGE_KEYS]);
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

/** Applies each good pair to the defaults. There is a problem for each of the others. */
export function readPairs<Document extends WithScenario>(
  pairs: readonly LinkPair[],
  keys: ReadonlyMap<string, LinkKey<Document>>,
  defaults: Document,
): { document: Document; problems: ClutterscopeError[] } {
  let document = defaults;
  const problems: ClutterscopeError[] = [];
  const applied = new Map<string, string>();

  function apply({ key, text }: LinkPair): void {
    if (key === "v") {
      checkVersion(readScalar(text), "link");
      return;
    }
    const linkKey = keys.get(key);
    if (!linkKey) throw strangeKey(key, keys.keys());
    document = { ...document, ...linkKey.read(text, document, (each) => problems.push(each)) };
  }

  // The version goes first: if it is newer, that explains every other problem.
  for (const pair of pairs.toSorted((a, b) => Number(b.key === "v") - Number(a.key === "v"))) {
    try {
      apply(pair);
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

/** The scenario in a link, whose page keys are ignored. Throws at the first problem. */
export function scenarioFromLink(url: string): Scenario {
  const pairs = splitLink(url).filter(({ key }) => !isPageKey(key));
  const { document, problems } = readPairs(pairs, SCENARIO_LINK_KEYS, {
    scenario: DEFAULT_SCENARIO,
  });
  if (problems[0]) throw problems[0];
  return { ...document.scenario };
}
