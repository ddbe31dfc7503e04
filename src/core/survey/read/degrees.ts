import { isNoDataCode, readNumber } from "./numbers.ts";

export const MAX_LATITUDE = 90;
export const MAX_LONGITUDE = 360;

/** No site is this few metres across, but most are this few degrees. */
const MAX_SITE_DEGREES = 0.1;
/** A wider spread is taken for degrees only if it is written more finely than metres are. */
const MAX_REGION_DEGREES = 2;
const FINELY_WRITTEN = /[.,]\d{4}/;
const MIN_ROWS_TO_TRIM = 5;
const TRIMMED_SHARE = 0.1;

/** The spread and size of a column's values, without the few at each end that may be strays. */
export function usualRange(cells: readonly string[]): { span: number; size: number } {
  const values = cells
    .flatMap((cell) => (isNoDataCode(cell) ? [] : (readNumber(cell)?.value ?? [])))
    .filter((value) => value !== 0)
    .sort((a, b) => a - b);
  if (values.length < 3) return { span: NaN, size: NaN };
  const trimmed = values.length < MIN_ROWS_TO_TRIM ? 0 : Math.ceil(values.length * TRIMMED_SHARE);
  const [least, most] = [values[trimmed]!, values.at(-1 - trimmed)!];
  return { span: most - least, size: Math.max(-least, most) };
}

/** The larger spread and size of two columns, if they are in range for degrees in either order. */
function asDegrees(first: readonly string[], second: readonly string[]) {
  const ranges = [first, second].map(usualRange);
  const spans = ranges.map(({ span }) => span);
  const sizes = ranges.map(({ size }) => size);
  const [span, size] = [Math.max(...spans), Math.max(...sizes)];
  const isInRange = size > 1 && size <= MAX_LONGITUDE && Math.min(...sizes) <= MAX_LATITUDE;
  if (!isInRange || span === 0) return undefined;
  const fineCells = [...first, ...second].filter((cell) => FINELY_WRITTEN.test(cell));
  return { span, size, isFine: fineCells.length > first.length, isLine: spans.includes(0) };
}

/** Whether two columns hold a longitude and a latitude, in either order. */
export function looksLikeDegrees(first: readonly string[], second: readonly string[]): boolean {
  const found = asDegrees(first, second);
  if (!found) return false;
  const { span, size, isFine, isLine } = found;
  if (span < MAX_SITE_DEGREES) return isFine || !isLine;
  return isFine && span < MAX_REGION_DEGREES && size > 10 * span;
}

/** A weaker sign: finely written, and far from the origin, near which a plot's metres start. */
export function mayBeDegrees(first: readonly string[], second: readonly string[]): boolean {
  const found = asDegrees(first, second);
  return found !== undefined && found.isFine && found.size > 4 * found.span;
}
