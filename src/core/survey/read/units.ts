import { quote } from "../../scenario/check-value.ts";
import { type Columns, headingsOf } from "./columns.ts";
import { GEOGRAPHIC_PAIR, type Heading, readHeading } from "./headings.ts";
import { readNumber } from "./numbers.ts";
import { type CoordinateUnits, type RcsUnits, type SurveyOptions, UNIT_NAMES } from "./options.ts";
import { columnLabels, sampleOf, type Table } from "./table.ts";

/** All that is needed to read a table's rows. */
export interface Plan extends Columns {
  xUnits: CoordinateUnits;
  yUnits: CoordinateUnits;
  rcsUnits: RcsUnits;
}

export const METRES_PER_UNIT = {
  m: 1,
  ft: 0.3048,
  "us-ft": 1200 / 3937,
  km: 1000,
  cm: 0.01,
  mm: 0.001,
};

/** No site is this few metres across, but most are this few degrees. */
const MAX_SITE_DEGREES = 0.1;

/** What a column's header says of its units, or else what follows its first number. */
function statedUnits(table: Table, headings: Heading[], column?: number): Partial<Heading> {
  if (column === undefined) return {};
  const { units, rcsUnits, place } = headings[column]!;
  const suffix = readHeading(readNumber(sampleOf(table, column)[0]!)?.suffix ?? "");
  const implied = place?.pair === GEOGRAPHIC_PAIR ? "degrees" : undefined;
  return { units: units ?? suffix.units ?? implied, rcsUnits: rcsUnits ?? suffix.rcsUnits };
}

function looksLikeDegrees(table: Table, columns: (number | undefined)[]): boolean {
  const ranges = columns.map((column) => {
    const cells = column === undefined ? [] : sampleOf(table, column);
    const values = cells.flatMap((cell) => readNumber(cell)?.value ?? []);
    const span = Math.max(...values) - Math.min(...values);
    return { span, size: Math.max(...values.map(Math.abs)), count: values.length };
  });
  return (
    ranges.every(
      ({ span, size, count }) => count > 2 && span > 0 && span < MAX_SITE_DEGREES && size <= 360,
    ) && ranges.some(({ size }) => size > 1)
  );
}

function hasColumnOfFeet(table: Table, headings: Heading[]): boolean {
  const column = headings.findIndex(({ name }) => /^units?$/.test(name));
  return sampleOf(table, column).some((cell) => readHeading(cell).units?.endsWith("ft"));
}

/** Adds the units to a choice of columns: from the options, or else from the file. */
export function chooseUnits(table: Table, columns: Columns, options: SurveyOptions): Plan {
  const headings = headingsOf(table);
  const labels = columnLabels(table);
  const plan: Plan = {
    ...columns,
    notes: [...columns.notes],
    xUnits: "m",
    yUnits: "m",
    rcsUnits: "m2",
  };
  const doubt = (problem: string) => (plan.doubt ??= `${table.name} ${problem}`);
  const placeOf = (column?: number) => (column === undefined ? undefined : headings[column]!.place);

  const [ofX, ofY] = [plan.x, plan.y].map((column) => statedUnits(table, headings, column).units);
  let xUnits = options.units ?? ofX ?? ofY;
  let yUnits = options.units ?? ofY ?? ofX;
  if (xUnits === undefined && looksLikeDegrees(table, [plan.x, plan.y])) {
    xUnits = yUnits = "degrees";
    if (!placeOf(plan.x)) {
      doubt(
        "seems to hold degrees. Choose the units, with the longitude as x and the latitude as y.",
      );
    }
  }
  if (
    xUnits === "other" ||
    yUnits === "other" ||
    (xUnits === "degrees") !== (yUnits === "degrees")
  ) {
    const named = [plan.x, plan.y].map((column) => quote(labels[column ?? -1] ?? "")).join(" and ");
    doubt(
      `has ${named} in units that cannot be used. Convert them to metres, or choose the units.`,
    );
  } else {
    plan.xUnits = xUnits ?? "m";
    plan.yUnits = yUnits ?? "m";
  }
  if (xUnits === undefined && /\b(?:feet|ft)\b/i.test(table.preamble)) {
    plan.notes.push(
      "The title mentions feet, but the header does not, so x and y were read as metres.",
    );
  }
  if (xUnits === undefined && hasColumnOfFeet(table, headings))
    doubt("has a column of units that says feet, but not of what. Choose the units of x and y.");
  if (plan.xUnits === "degrees" && placeOf(plan.x)?.axis === 1 && placeOf(plan.y)?.axis === 0) {
    [plan.x, plan.y] = [plan.y, plan.x];
  }

  const rcsUnits = options.rcsUnits ?? statedUnits(table, headings, plan.rcs).rcsUnits ?? "m2";
  if (rcsUnits === "other")
    doubt("has an RCS in neither m² nor dBsm. Convert it, or choose no RCS.");
  else plan.rcsUnits = rcsUnits;

  for (const units of new Set([plan.xUnits, plan.yUnits])) {
    if (units === "m" || units === "degrees") continue;
    plan.notes.push(`Coordinates in ${UNIT_NAMES[units]} were converted to metres.`);
  }
  if (plan.rcs !== undefined && plan.rcsUnits === "dbsm")
    plan.notes.push("RCS in dBsm was converted to m².");
  return plan;
}
