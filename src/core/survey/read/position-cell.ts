const NUMBER = String.raw`([-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?)`;
const DECIMAL = String.raw`([-+]?\d+\.\d+)`;
const LIST = String.raw`\s*${NUMBER}\s*,\s*${NUMBER}(?:\s*,\s*${NUMBER}){0,2}\s*`;
const MAX_POSITION_LENGTH = 300;

/** WKT, R's vectors and GeoJSON all put x, or the longitude, first. */
const X_FIRST = [
  String.raw`^(?:SRID=\d+;)?(?:MULTI)?POINT ?Z?M? ?\({1,2} ?${NUMBER} +${NUMBER}(?: +${NUMBER}){0,2} ?\){1,2}$`,
  String.raw`^c\(${LIST}\)$`,
  String.raw`^\{.*coordinates['"]*: ?\[${LIST}\].*\}$`,
].map((source) => new RegExp(source, "i"));

/** A bare pair needs its decimal points, or `1,5` would be one. */
const EITHER_FIRST = [
  String.raw`^[([]${LIST}[)\]]$`,
  String.raw`^${DECIMAL}(?: ?[,;] ?| )${DECIMAL}$`,
].map((source) => new RegExp(source, "i"));

export interface Position {
  first: string;
  second: string;
  isXFirst: boolean;
}

/** The two numbers of a cell that holds a whole position. */
export function readPosition(cell: string): Position | undefined {
  if (cell.length > MAX_POSITION_LENGTH || !/[\s,;]/.test(cell)) return undefined;
  const spaced = cell.replaceAll("\u00a0", " ");
  for (const form of [...X_FIRST, ...EITHER_FIRST]) {
    const match = form.exec(spaced);
    if (match) return { first: match[1]!, second: match[2]!, isXFirst: X_FIRST.includes(form) };
  }
  return undefined;
}
