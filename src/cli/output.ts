import type { Warning } from "../core/errors.ts";
import { visible } from "../core/text/visible.ts";

export function print(text: string): void {
  process.stdout.write(text.endsWith("\n") ? text : `${text}\n`);
}

const LIST_OF_NUMBERS = /\[\n[-+.,e\d\snul]+\]/g;

/** Indented JSON, with each list of numbers, such as a point, on one line. */
export function printJson(value: unknown): void {
  const text = JSON.stringify(value, null, 2).split("\n").map(visible).join("\n");
  print(text.replace(LIST_OF_NUMBERS, (list) => list.replace(/\s/g, "").replaceAll(",", ", ")));
}

/** One line on standard error, whatever a user's text within it holds. */
export function report(message: string): void {
  process.stderr.write(
    `clutterscope: ${visible(message.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " "))}\n`,
  );
}

export function reportWarnings(warnings: readonly Warning[]): void {
  for (const message of new Set(warnings.map((warning) => warning.message))) {
    report(`warning: ${message}`);
  }
}
