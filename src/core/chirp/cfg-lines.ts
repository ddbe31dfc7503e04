import { ClutterscopeError, type ErrorCode } from "../errors.ts";
import type { NumberField } from "../quantity/field.ts";
import { quote } from "../scenario/check-value.ts";
import { decodeText } from "../text/decode.ts";

export const MAX_CFG_BYTES = 1024 * 1024;

/** The commands that shape the waveform. Any other line is passed over. */
const COMMANDS = [
  "profileCfg",
  "chirpCfg",
  "frameCfg",
  "channelCfg",
  "adcCfg",
  "chirpComnCfg",
  "chirpTimingCfg",
  "dfeDataOutputMode",
  "advFrameCfg",
  "subFrameCfg",
] as const;

export type CfgCommand = (typeof COMMANDS)[number];

const BY_LOWER_CASE = new Map(COMMANDS.map((command) => [command.toLowerCase(), command]));

/** How a console's prompt ends, as in `mmwDemo:/>`. */
const PROMPT_END = ":/>";
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const MASK_WITH_LETTERS = /^(\d+)[a-z]+$/i;

type Accepted = Pick<NumberField, "min" | "max" | "whole">;

export function checkCfgSize(byteCount: number, name: string): void {
  if (byteCount <= MAX_CFG_BYTES) return;
  const message = `${name} is larger than the limit of ${MAX_CFG_BYTES / 1024 ** 2} MB for a .cfg file.`;
  throw new ClutterscopeError("too-large", message);
}

/** One command of a file. Its fields are counted from 1. */
export class CfgLine {
  readonly command: CfgCommand;
  readonly fields: readonly string[];
  readonly lineNumber: number;
  private readonly fileName: string;
  /** In a console's log, whether the chip answered it with an error. */
  wasRefused = false;

  constructor(command: CfgCommand, fields: string[], lineNumber: number, fileName: string) {
    this.command = command;
    this.fields = fields;
    this.lineNumber = lineNumber;
    this.fileName = fileName;
  }

  error(code: ErrorCode, message: string): ClutterscopeError {
    const place = `${this.fileName}, line ${this.lineNumber}`;
    return new ClutterscopeError(code, `${place}: ${message}`, this.command);
  }

  number(position: number, what: string, accepted: Accepted): number {
    return this.parse(this.fields[position - 1], position, what, accepted);
  }

  /** The chip reads a mask's leading digits, so real files get away with `4a`. */
  mask(position: number, what: string): number {
    const digits = this.fields[position - 1]?.replace(MASK_WITH_LETTERS, "$1");
    return this.parse(digits, position, what, { min: 1, max: 0xffff, whole: true });
  }

  private parse(text: string | undefined, position: number, what: string, accepted: Accepted) {
    if (text === undefined) {
      throw this.error("bad-input", `${this.command} ends before field ${position}, ${what}.`);
    }
    const { min, max, whole } = accepted;
    const value = DECIMAL.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
    const given = `Field ${position} of ${this.command}, ${what}, is ${quote(this.fields[position - 1])}`;
    const wanted = `a ${whole ? "whole" : "decimal"} number from ${min} to ${max}`;
    throw this.error("bad-value", `${given}, but must be ${wanted}.`);
  }
}

function wordsOf(line: string): string[] {
  const [uncommented = ""] = line.split("%", 1);
  const typed = uncommented.split(PROMPT_END).at(-1) ?? "";
  return typed.replaceAll("−", "-").trim().split(/\s+/);
}

/** The waveform's commands in a file, or in the log of a console that was sent one. */
export function readCfgLines(file: string | Uint8Array, name: string): CfgLine[] {
  checkCfgSize(file.length, name);
  const lines: CfgLine[] = [];
  let unanswered: CfgLine | undefined;
  for (const [index, text] of decodeText(file, name).split("\n").entries()) {
    const [first = "", ...fields] = wordsOf(text);
    if (first === "") continue;
    if (unanswered && /^Error\b/.test(first)) unanswered.wasRefused = true;
    const command = BY_LOWER_CASE.get(first.toLowerCase());
    unanswered = command && new CfgLine(command, fields, index + 1, name);
    if (unanswered) lines.push(unanswered);
  }
  return lines;
}

/** Whether a text has a line that only a .cfg file would have. */
export function looksLikeCfg(text: string): boolean {
  return /(?:^|:\/>)[^\S\r\n]*(?:profileCfg|chirpComnCfg)\s/im.test(text);
}
