import { ClutterscopeError } from "../errors.ts";
import type { CfgCommand, CfgLine } from "./cfg-lines.ts";

const MAX_INDEX = 511;

/** The number of a chirp or a profile. */
export const INDEX = { min: 0, max: MAX_INDEX, whole: true };

const ANY_NUMBER = { min: -1e9, max: 1e9 };

/** What fields 4 to 7 of `chirpCfg` add to the profile. */
const VARIATIONS = ["start frequency", "slope", "idle time", "ADC start"];

/** Finds the lines that are in force, and keeps notes of what it passes over. */
export class CfgCommands {
  readonly notes: string[] = [];
  private readonly lines: readonly CfgLine[];
  private readonly name: string;

  constructor(lines: readonly CfgLine[], name: string) {
    this.lines = lines;
    this.name = name;
  }

  all(command: CfgCommand): CfgLine[] {
    return this.lines.filter((line) => line.command === command);
  }

  /** The last of a command's lines, which is the one that the chip keeps. */
  last(command: CfgCommand, gives: string, lines = this.all(command)): CfgLine {
    const line = lines.at(-1);
    if (!line) {
      const message = `${this.name} has no ${command} line, which gives ${gives}.`;
      throw new ClutterscopeError("bad-input", message, command);
    }
    if (line.wasRefused) {
      throw line.error("bad-input", `The chip answered this ${command} with an error.`);
    }
    const fields = line.fields.join(" ");
    const other = lines.findLast((earlier) => earlier.fields.join(" ") !== fields);
    if (other) {
      this.notes.push(
        `Line ${line.lineNumber} gives ${command} again, and is used in place of line ${other.lineNumber}.`,
      );
    }
    return line;
  }

  /** The one profile of the frame's chirps. */
  profileOf(frame: CfgLine, first: number, last: number): CfgLine {
    const profiles = this.all("profileCfg");
    const idOf = (line: CfgLine) => line.number(1, "the profile's id", INDEX);
    const ids = new Set(profiles.map(idOf));
    const chirps = this.chirpLines().slice(first, last + 1);

    const missing = chirps.indexOf(undefined);
    if (missing >= 0) {
      const gap = `The frame uses chirp ${first + missing}, which no chirpCfg defines`;
      if (ids.size > 1) throw frame.error("bad-input", `${gap}, so its profile is not known.`);
      this.notes.push(`${gap}. The file's only profile is used.`);
    }

    let used: number | undefined;
    for (const chirp of new Set(chirps.filter((line) => line !== undefined))) {
      const id = chirp.number(3, "the profile's id", INDEX);
      if (!ids.has(id)) throw chirp.error("bad-input", `No profileCfg defines profile ${id}.`);
      if (id !== (used ??= id)) {
        const message = `The frame uses several profiles, ${used} and ${id}. Only a frame of one can be read.`;
        throw chirp.error("unsupported", message);
      }
      checkUnvaried(chirp);
    }

    if (ids.size > 1) this.notes.push(`Only profile ${used} is read, as the frame uses no other.`);
    const given = profiles.filter((line) => used === undefined || idOf(line) === used);
    return this.last("profileCfg", "the ramp", given);
  }

  /** The line that last defined each chirp. */
  private chirpLines(): (CfgLine | undefined)[] {
    const chirps = new Array<CfgLine | undefined>(MAX_INDEX + 1).fill(undefined);
    for (const line of this.all("chirpCfg")) {
      const first = line.number(1, "the first chirp", INDEX);
      const last = line.number(2, "the last chirp", { ...INDEX, min: first });
      chirps.fill(line, first, last + 1);
    }
    return chirps;
  }
}

function checkUnvaried(chirp: CfgLine): void {
  for (const [index, what] of VARIATIONS.entries()) {
    if (chirp.number(4 + index, `the change of ${what}`, ANY_NUMBER) === 0) continue;
    const message = `This chirp changes its profile's ${what}. Only chirps that keep to their profile can be read.`;
    throw chirp.error("unsupported", message);
  }
}
