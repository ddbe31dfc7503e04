import { ClutterscopeError } from "../../errors.ts";
import { decodeText } from "../../text/decode.ts";
import { MAX_SURVEY_BYTES } from "../survey.ts";

const SHAPEFILE = [0x00, 0x00, 0x27, 0x0a];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
const GZIP = [0x1f, 0x8b];
const PDF = [0x25, 0x50, 0x44, 0x46, 0x2d];

export const SHAPEFILE_ADVICE = "Export its layer as GeoJSON or CSV, as QGIS and ArcGIS can.";
export const SAVE_AS_CSV =
  "Open it, choose File > Save As (or Export), pick CSV, and use that file.";
const OTHER_FORMATS: [signature: number[], advice: string][] = [
  [SHAPEFILE, `is a shapefile. ${SHAPEFILE_ADVICE}`],
  [OLD_OFFICE, `is an old spreadsheet (.xls), or one with a password. ${SAVE_AS_CSV}`],
  [GZIP, "is compressed. Unpack it, and use the CSV file inside."],
  [PDF, "is a PDF. Copy its table into a spreadsheet, and save that as CSV."],
];
const SPREADSHEET_MARKUP = /^\s*<[^]*(?:office:spreadsheet|office:document|office:excel|<table)/i;
const STRUCTURED = /^\s*(?:<[?!a-z]|\{\s*"|\[\s*[[{])/i;

const QUOTED_LINE = /^"(?:[^"]|"")*"$/;
const SEVERAL_NAMES = /\p{L}.*[,;\t].*\p{L}/u;

/** A spreadsheet that opened a table as one column saves each line as one quoted cell. */
function withoutLineQuotes(text: string, opening: string): string {
  const lines = opening.split("\n").slice(0, -1).filter(Boolean);
  const isWrapped = lines.length > 1 && lines.every((line) => QUOTED_LINE.test(line));
  if (!isWrapped || !SEVERAL_NAMES.test(lines[0]!.slice(0, 200))) return text;
  return text.replace(/^"(.*)"$/gm, (_, line: string) => line.replaceAll('""', '"'));
}

/** Refuses a survey by its size alone, so that a caller can do so before it reads the file. */
export function checkSurveySize(byteCount: number, name: string): void {
  if (byteCount <= MAX_SURVEY_BYTES) return;
  const message = `${name} is larger than the limit of ${MAX_SURVEY_BYTES / 1e6} MB.`;
  throw new ClutterscopeError("too-large", message);
}

/** The whole text of a survey file. What is too large, or is no table of text, is refused. */
export function surveyText(input: Uint8Array | string, name: string): string {
  checkSurveySize(input.length, name);
  const refusal = (advice: string) => new ClutterscopeError("bad-input", `${name} ${advice}`);
  for (const [signature, advice] of OTHER_FORMATS) {
    if (signature.every((byte, index) => input[index] === byte)) throw refusal(advice);
  }

  const decoded = decodeText(input, name);
  // Old Windows programs end a file with Ctrl-Z.
  const text = decoded.endsWith("\x1a") ? decoded.slice(0, -1) : decoded;
  const opening = text.slice(0, 2000);
  if (SPREADSHEET_MARKUP.test(opening)) throw refusal(`is a spreadsheet. ${SAVE_AS_CSV}`);
  if (STRUCTURED.test(opening))
    throw refusal(
      "is JSON or XML, but not GeoJSON, KML or GPX. Export its points as one of those, or as CSV.",
    );
  if (text.trim() === "") throw refusal("is empty.");
  return withoutLineQuotes(text, opening);
}
