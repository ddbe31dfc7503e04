import type { Scenario } from "../scenario/parameters.ts";

/** A scenario set aside for comparison. Its name is the user's text. */
export interface Pin {
  name: string;
  scenario: Scenario;
}

export const MAX_PINS = 4;

/** In UTF-16 units, as a text box counts them. Every preset's name fits. */
export const MAX_PIN_NAME_LENGTH = 48;

export const NO_PINS: readonly Pin[] = [];

/** Control characters and overrides of text direction, which could garble the text round a name. */
const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** A name on one line, with single spaces. It may come out empty. */
export function tidyName(name: string): string {
  return name.replace(UNPRINTABLE, " ").replace(/\s+/g, " ").trim();
}

/** Cuts a name to length, never inside a character. */
export function shortened(name: string, length: number): string {
  return name
    .slice(0, length)
    .replace(/\p{Cs}$/u, "")
    .trimEnd();
}

/** The name, cut to the limit, and numbered if another pin has it. */
export function freeName(wanted: string, others: readonly Pin[]): string {
  const isTaken = (name: string) => others.some((pin) => pin.name === name);
  const base = tidyName(wanted) || "Pin";
  let name = shortened(base, MAX_PIN_NAME_LENGTH);
  for (let copy = 2; isTaken(name); copy++) {
    const suffix = ` (${copy})`;
    name = shortened(base, MAX_PIN_NAME_LENGTH - suffix.length) + suffix;
  }
  return name;
}
