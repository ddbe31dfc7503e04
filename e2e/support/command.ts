import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";

export const ROOT = join(import.meta.dirname, "..", "..");
export const COMMAND = join(ROOT, "dist", "lib", "cli.js");

export function startCommand(words, options = {}) {
  if (!existsSync(COMMAND)) throw new Error(`The command is not built. Run "npm run build" first.`);
  return spawn(process.execPath, [COMMAND, ...words], options);
}

/** What a process printed, and its exit code. */
export async function outcomeOf(child) {
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { code, stdout, stderr };
}

/** Runs the built command to its end. */
export function runCommand(words, { input, cwd } = {}) {
  const child = startCommand(words, { cwd });
  // The command may rightly end before it has read all of its input.
  child.stdin.on("error", () => undefined).end(input);
  return outcomeOf(child);
}

/** Starts the command's server on a free port, and gives the link that it prints. */
export async function serve(start = startCommand) {
  const child = start(["serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  for await (const line of createInterface(child.stdout)) {
    return { link: /http:\S+/.exec(line)[0], stop: () => child.kill() };
  }
  throw new Error("The server ended without printing a link.");
}
