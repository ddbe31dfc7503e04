import { closest, distance } from "fastest-levenshtein";
import { parseArgs } from "node:util";
import { readScalar } from "../core/document/link-values.ts";
import { ClutterscopeError } from "../core/errors.ts";
import { quote } from "../core/scenario/check-value.ts";
import type { Call, Command } from "./command.ts";

export function usageError(message: string): ClutterscopeError {
  return new ClutterscopeError("bad-input", message);
}

/** What to say after a word that is none of the known ones. */
export function suggest(typed: string, known: string[]): string {
  const nearest = closest(typed, known);
  const isSlip =
    distance(typed, nearest) <= 2 || nearest.startsWith(typed) || typed.startsWith(nearest);
  return isSlip ? `Did you mean ${nearest}?` : `There are ${known.join(", ")}.`;
}

function unknownFlag(typed: string, name: string, command: Command): ClutterscopeError {
  const known = [...Object.keys(command.flags), "help"].map((flag) => `--${flag}`);
  return usageError(`${name} has no flag ${quote(typed)}. ${suggest(typed, known)}`);
}

function tokensOf(words: string[], command: Command) {
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([name, { value }]) => [
      name,
      { type: value ? "string" : "boolean" } as const,
    ]),
  );
  // Strict parsing would refuse `--seed -1` in several lines, and without naming what is accepted.
  return parseArgs({ args: words, options, strict: false, tokens: true }).tokens;
}

function checkOperands(given: string[], name: string, { operands }: Command): void {
  const missing = operands.slice(given.length).find(({ required }) => required);
  if (missing) throw usageError(`${name} needs ${missing.name}: ${missing.help}`);

  const extra = given[operands.length];
  if (extra === undefined) return;
  const takes = operands.map((operand) => operand.name).join(" and ") || "flags";
  throw usageError(`${name} takes only ${takes}, but was also given ${quote(extra)}.`);
}

/** Checks the words that follow a command's name against its declaration. */
export function parseCall(words: string[], name: string, command: Command): Call {
  const call: Call = { operands: [], flags: new Map() };
  for (const token of tokensOf(words, command)) {
    if (token.kind === "positional") call.operands.push(token.value);
    if (token.kind !== "option") continue;

    const { rawName, value } = token;
    const flag = Object.hasOwn(command.flags, token.name) && command.flags[token.name];
    if (!flag) throw unknownFlag(rawName, name, command);
    if (flag.value && (value === undefined || value.startsWith("--"))) {
      throw usageError(`${rawName} needs a value: ${rawName} ${flag.value}.`);
    }
    if (!flag.value && value !== undefined) throw usageError(`${rawName} takes no value.`);

    const earlier = call.flags.get(token.name) ?? [];
    if (earlier.length > 0 && !flag.repeats) throw usageError(`${rawName} is given twice.`);
    call.flags.set(token.name, [...earlier, value ?? ""]);
  }
  checkOperands(call.operands, name, command);
  return call;
}

/** A flag's number. Anything else stays text, for the range check that follows to quote. */
export function numberFlag(call: Call, name: string): number | string | undefined {
  const text = call.flags.get(name)?.[0];
  return text === undefined ? text : (readScalar(text.trim()) ?? text);
}
