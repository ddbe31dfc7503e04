import { existsSync } from "node:fs";
import { ClutterscopeError } from "../core/errors.ts";
import { isRecord } from "../core/scenario/check-value.ts";
import type { Scenario } from "../core/scenario/parameters.ts";
import { resolveScenario } from "../core/scenario/resolve.ts";
import type { Call, Flag, Operand } from "./command.ts";
import { readOverrides } from "./overrides.ts";

export const MAX_LIST_LENGTH = 100_000;
const LOOKS_LIKE_LINK = /^\W*[a-z][a-z\d+.-]+:\/\/|^#|#[^#]*=|^v=\d/i;

export const INPUT_OPERAND: Operand = {
  name: "INPUT",
  help: "A JSON file with a scenario or a list of them, - for standard input, or a shared link. Without it the defaults apply.",
};

export const SET_FLAG: Flag = {
  value: "KEY=VALUE",
  repeats: true,
  help: "Overrides one key, and may be repeated. A value may carry a unit, as in carrierHz=2.4GHz.",
};

export const SEED_FLAG: Flag = {
  value: "S",
  help: "A whole number, 1 by default. The same seed gives the same result on any number of cores.",
};

async function readInput(input: string | undefined): Promise<unknown> {
  if (input === undefined) return {};
  if (LOOKS_LIKE_LINK.test(input) && !existsSync(input)) {
    return (await import("../core/document/link-scenario.ts")).scenarioFromLink(input);
  }
  return (await import("./read-file.ts")).readScenarioFile(input);
}

function inEntry(index: number, error: unknown): unknown {
  if (!(error instanceof ClutterscopeError)) return error;
  return new ClutterscopeError(error.code, `Entry ${index + 1}: ${error.message}`, error.key);
}

async function mapEntries<Entry, Result>(
  entries: readonly Entry[],
  work: (entry: Entry, index: number) => Result | Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  try {
    for (const entry of entries) results.push(await work(entry, results.length));
  } catch (error) {
    throw inEntry(results.length, error);
  }
  return results;
}

/**
 * The result for INPUT's scenario, or a list of results for a list of scenarios. `label` says
 * which entry is in hand, for progress. Every entry is checked, by `check` too, before any work.
 */
export async function forEachScenario<Result>(
  input: string | undefined,
  call: Call,
  work: (scenario: Scenario, label: string, entryCount: number) => Result | Promise<Result>,
  { check, defaults }: { check?: (scenario: Scenario) => void; defaults?: Scenario } = {},
): Promise<Result | Result[]> {
  const overrides = readOverrides(call.flags.get("set") ?? []);
  const resolve = (entry: unknown) => {
    const scenario = resolveScenario(
      isRecord(entry) ? { ...defaults, ...entry, ...overrides } : entry,
    );
    check?.(scenario);
    return scenario;
  };

  const given = await readInput(input);
  if (!Array.isArray(given)) return work(resolve(given), "", 1);
  if (given.length > MAX_LIST_LENGTH) {
    const message = `The list has ${given.length} scenarios, but may have at most ${MAX_LIST_LENGTH}.`;
    throw new ClutterscopeError("too-large", message);
  }
  const scenarios = await mapEntries(given, resolve);
  return mapEntries(scenarios, (scenario, index) =>
    work(scenario, `Entry ${index + 1} of ${given.length}: `, given.length),
  );
}
