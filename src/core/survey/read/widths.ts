import { findChosen, nameColumns } from "./columns.ts";
import { readHeading } from "./headings.ts";
import { readNumber } from "./numbers.ts";
import { type SurveyOptions, UNIT_NAMES, WIDTH_UNITS, type WidthUnits } from "./options.ts";
import { columnLabels, sampleOf, type Table } from "./table.ts";
import type { Plan } from "./units.ts";

/** Trunks, posts and furniture are mostly between these widths. */
const MIN_USUAL_WIDTH_M = 0.01;
const MAX_USUAL_WIDTH_M = 3;
const MAX_TIMES_MEDIAN = 30;
const INCHES = /(?:^|[^a-z])(?:in[\s)\]]*$|inch)|["″][)\]]?$/i;
const NOT_A_DIAMETER = /radius|girth|gbh|circ|area|height|crown/i;

function medianOf(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values)
    .filter((value) => value > 0)
    .sort();
  return sorted[sorted.length >> 1] ?? NaN;
}

/** The unit that a header or a number's suffix names. "other" is one that no width is read in. */
function statedWidthUnits(label: string): WidthUnits | "other" | undefined {
  if (INCHES.test(label)) return "in";
  const { units } = readHeading(label);
  return units && (WIDTH_UNITS.find((each) => each === units) ?? "other");
}

/** Adds the column of widths that the options name. None is ever taken unasked. */
export function chooseWidths(table: Table, plan: Plan, options: SurveyOptions): Plan {
  const choice = options.width ?? undefined;
  if (choice === undefined) return plan;
  const width = findChosen(table, choice, "width");
  const label = columnLabels(table)[width]!;
  const named = nameColumns(table, width);
  const doubted = (problem: string) => ({
    ...plan,
    width,
    doubt: plan.doubt ?? `${table.name} ${problem}`,
  });
  if ([plan.x, plan.y, plan.rcs].includes(width))
    return doubted(
      `cannot use ${named} for the widths and for x, y or the RCS. Choose the columns.`,
    );

  const numbers = sampleOf(table, width).flatMap((cell) => readNumber(cell) ?? []);
  const stated =
    options.widthUnits ?? statedWidthUnits(label) ?? statedWidthUnits(numbers[0]?.suffix ?? "");
  const median = medianOf(numbers.map(({ value }) => value));
  if (stated === "other" || (stated === undefined && median > MAX_USUAL_WIDTH_M))
    return doubted(
      `does not say whether ${named} is in ${WIDTH_UNITS.join(", ")}. Choose the unit of the widths.`,
    );

  const notes = [
    stated
      ? `The column ${named} was read as widths, in ${UNIT_NAMES[stated]}.`
      : `The column ${named} states no unit, and was read as widths in metres. If it is in another, choose that.`,
  ];
  if (NOT_A_DIAMETER.test(label))
    notes.push(`Check that ${named} is the diameter of what blocks the beam.`);
  return { ...plan, width, widthUnits: stated ?? "m", notes: [...plan.notes, ...notes] };
}

/** Queries widths that are likelier to be in another unit, or mistyped, than real. */
export function widthNotes(widthM: Float64Array, linesOf: (points: number[]) => string): string[] {
  const median = medianOf(widthM);
  if (Number.isNaN(median)) return ["The column of widths holds none above 0."];
  const notes = [];
  if (median < MIN_USUAL_WIDTH_M || median > MAX_USUAL_WIDTH_M) {
    const kind = median > MAX_USUAL_WIDTH_M ? "wide" : "thin";
    notes.push(
      `The median width is ${Number(median.toPrecision(3))} m, which is unusually ${kind}. Check the unit of the widths.`,
    );
  }
  const wide = [...widthM.keys()].filter((point) => widthM[point]! > MAX_TIMES_MEDIAN * median);
  if (wide.length > 0)
    notes.push(`Over ${MAX_TIMES_MEDIAN} times the median width, but kept: ${linesOf(wide)}.`);
  const blankCount = widthM.filter(Number.isNaN).length;
  if (blankCount > 0)
    notes.push(
      `Points with no width take the scenario's: ${blankCount.toLocaleString("en")} of them.`,
    );
  return notes;
}
