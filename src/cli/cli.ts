#!/usr/bin/env node
import { version } from "../../package.json";
import { ClutterscopeError, messageOf } from "../core/errors.ts";
import { quote } from "../core/scenario/check-value.ts";
import { parseCall, suggest, usageError } from "./arguments.ts";
import { COMMAND_NAMES, COMMANDS, DEFAULT_COMMAND, type CommandName } from "./commands/index.ts";
import { print, report } from "./output.ts";

const EXIT_FAILURE = 1;
const EXIT_BAD_INPUT = 2;

function commandNamed(typed: string): CommandName {
  const name = COMMAND_NAMES.find((known) => known === typed);
  if (name) return name;
  throw usageError(`Unknown command ${quote(typed)}. ${suggest(typed, COMMAND_NAMES)}`);
}

async function printHelp(name: CommandName | undefined): Promise<void> {
  const { commandHelp, overallHelp } = await import("./help.ts");
  print(await (name ? commandHelp(name) : overallHelp()));
}

async function main(words: string[]): Promise<void> {
  const [first, second] = words;
  if (first === "help") return printHelp(second === undefined ? second : commandNamed(second));
  if (words.includes("--version") || first === "-v") {
    print(version);
    return;
  }

  const named = first === undefined || first.startsWith("-") ? undefined : commandNamed(first);
  if (words.includes("--help") || words.includes("-h")) return printHelp(named);

  const name = named ?? DEFAULT_COMMAND;
  const command = await COMMANDS[name]();
  await command.run(parseCall(named ? words.slice(1) : words, name, command));
}

function isBadInput(error: unknown): boolean {
  return error instanceof ClutterscopeError && !["worker-failed", "diverged"].includes(error.code);
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough, which is no failure.
  if (error.code === "EPIPE") process.exit(0);
  report(`The output could not be written: ${error.message}`);
  process.exit(EXIT_FAILURE);
});

// No top-level await: the commands' chunks import from this one, and would wait for it for ever.
main(process.argv.slice(2)).catch((error: unknown) => {
  report(messageOf(error));
  process.exitCode = isBadInput(error) ? EXIT_BAD_INPUT : EXIT_FAILURE;
});
