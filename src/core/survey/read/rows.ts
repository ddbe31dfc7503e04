import Papa from "papaparse";
import { ClutterscopeError } from "../../errors.ts";
import { countNumbers } from "./numbers.ts";

/** `gaps` are tabs or runs of spaces, so a cell may hold a single space. `blanks` are any space. */
export const DELIMITERS = ["\t", ";", "|", ",", "gaps", "spaces", "blanks"] as const;
export type Delimiter = (typeof DELIMITERS)[number];

export interface Row {
  /** Where the row starts in the file, counted from 1. */
  line: number;
  /** Trimmed and unquoted, without the blank ones at the end. A comment's mark is left out. */
  cells: string[];
  isComment: boolean;
  startsQuoted: boolean;
  /** A quote opens and never closes, so the cells may be wrong. */
  hasOpenQuote: boolean;
  /** Why the row is bad, where its file's reader already knows. */
  problem?: string;
}

const BLANK = /^[\s,;|"]*$/;
const RULER = /^[\s|+:]*[-=_*]{3}[-=_*\s|+:]*$|^```\w*$/;
// A spreadsheet's error values start with # too, and belong to rows of data.
const COMMENT = /^\s*"?(?:#(?!N\/A|[A-Z/0]+[!?]|#{2,}[,;\t])|\/\/|%)/;
const TRAILING_COMMENT = /(?<=\d)\s+#(?:\s[^"#]*|[a-z ]+)$/i;
/** A point as a program prints it: `(1.5, 2),` or `[1.5, 2]`. */
const BRACKETED = /^\s*[([]([-+.,\de ]+)[)\]],?\s*$/;
const PLAINLY_QUOTED = /^(?:"[^"]*"|[^"]*)$/;
/** R writes a point as `c(1.5, 2)`, with no quotes round its commas. */
const R_VECTOR = /(?<=^|,)c\([-+.,\de ]+\)(?=,|$)/g;
const MAX_LINES_IN_A_CELL = 50;
export const MAX_COLUMNS = 1000;
export const MAX_LINE_LENGTH = 500_000;

const SPACED_CELLS = {
  gaps: /"[^"]*"|[^ \t]+(?: [^ \t"]+)*/g,
  spaces: /"[^"]*"|[^ \t]+/g,
  blanks: /"[^"]*"|\S+/g,
};

export function isSpaced(delimiter?: Delimiter): delimiter is keyof typeof SPACED_CELLS {
  return delimiter !== undefined && delimiter in SPACED_CELLS;
}

function isBlank(line: string): boolean {
  return BLANK.test(line) || RULER.test(line);
}

function unquote(cell: string): string {
  return cell.length > 1 && cell.startsWith('"') && cell.endsWith('"') ? cell.slice(1, -1) : cell;
}

/** Splits a line into cells, or gives null if it ends inside quotes. */
function splitterFor(delimiter: Delimiter): (line: string) => string[] | null {
  if (isSpaced(delimiter)) {
    return (line) => line.match(SPACED_CELLS[delimiter])?.map(unquote) ?? [];
  }
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const spaceBeforeQuote = new RegExp(`(^|[${delimiter}]) +"`, "g");
  return (written) => {
    const hasVector = delimiter === "," && written.includes("c(");
    const line = hasVector ? written.replace(R_VECTOR, '"$&"') : written;
    if (!line.includes('"')) return line.split(delimiter);
    // Most quotes hide no delimiter, and such a line needs no parser.
    const pieces = line.split(delimiter);
    if (pieces.every((piece) => PLAINLY_QUOTED.test(piece))) return pieces.map(unquote);
    const tight = line.replace(spaceBeforeQuote, '$1"').trimEnd();
    const { data, errors } = parser.parse(tight, 0, false) as Papa.ParseResult<string[]>;
    return errors.length === 0 && data.length === 1 ? data[0]! : null;
  };
}

function tidy(cells: string[]): string[] {
  const trimmed = cells.slice(0, MAX_COLUMNS).map((cell) => cell.trim());
  while (trimmed.at(-1) === "") trimmed.pop();
  return trimmed;
}

/** A row of a file that parts its own cells, as a workbook does. */
export function plainRow(line: number, cells: string[]): Row {
  return { line, cells: tidy(cells), isComment: false, startsQuoted: false, hasOpenQuote: false };
}

function hasOddQuotes(line: string): boolean {
  return line.split('"').length % 2 === 0;
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf("\n", start);
  return end < 0 ? text.length : end;
}

/** Every row that is not blank. It goes line by line, so that a stray quote spoils one row only. */
export function* rowsOf(text: string, delimiter: Delimiter): Generator<Row, void> {
  const split = splitterFor(delimiter);

  /** A quoted cell may hold line breaks, but not lines that look like points. */
  function closeQuote(start: number, firstEnd: number) {
    let end = firstEnd;
    for (let added = 1; added < MAX_LINES_IN_A_CELL && end < text.length; added++) {
      const next = text.slice(end + 1, (end = endOfLine(text, end + 1)));
      if (countNumbers(tidy(next.split('"', 1)[0]!.split(delimiter))) >= 2) break;
      if (!hasOddQuotes(next)) continue;
      const cells = split(text.slice(start, end));
      return cells && { cells, end, added };
    }
    return null;
  }

  for (let start = 0, line = 1, end; start < text.length; start = end + 1, line++) {
    end = endOfLine(text, start);
    const whole = text.slice(start, end);
    if (isBlank(whole)) continue;
    const isComment = COMMENT.test(whole);
    let content: string;
    if (isComment) content = whole.replace(/#+|\/\/|%/, "");
    else if (whole.includes("#")) content = whole.replace(TRAILING_COMMENT, "");
    else content = BRACKETED.exec(whole)?.[1] ?? whole;

    const ownCells = split(content);
    const continued =
      !ownCells && !isComment && hasOddQuotes(whole) ? closeQuote(start, end) : null;
    const cells = ownCells ?? continued?.cells;
    yield {
      line,
      cells: tidy(cells ?? content.split(delimiter)),
      isComment,
      startsQuoted: whole.startsWith('"'),
      hasOpenQuote: !cells,
    };
    end = continued?.end ?? end;
    line += continued?.added ?? 0;
  }
}

/** The most points that there can be from a line on, found without splitting any line. */
export function countFilledLines(text: string, firstLine: number, stopAbove: number): number {
  let count = 0;
  for (let start = 0, line = 1, end; start < text.length && count <= stopAbove; start = end + 1) {
    end = endOfLine(text, start);
    if (end - start > MAX_LINE_LENGTH) {
      const message = `Line ${line} is longer than the limit of ${MAX_LINE_LENGTH.toLocaleString("en")} characters.`;
      throw new ClutterscopeError("too-large", message);
    }
    const whole = text.slice(start, end);
    if (line++ >= firstLine && !isBlank(whole) && !COMMENT.test(whole)) count++;
  }
  return count;
}
