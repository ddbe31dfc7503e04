import { type Columns, headingsOf, nameColumns } from "./columns.ts";
import {
  looksLikeDegrees,
  MAX_LATITUDE,
  MAX_LONGITUDE,
  mayBeDegrees,
  usualRange,
} from "./degrees.ts";
import { GEOGRAPHIC_PAIR, type Heading, POLAR_PAIR, readHeading } from "./headings.ts";
import { readNumber } from "./numbers.ts";
import {
  type CoordinateUnits,
  type RcsUnits,
  type SurveyOptions,
  UNIT_NAMES,
  type WidthUnits,
} from "./options.ts";
import { columnLabels, sampleOf, type Table } from "./table.ts";

/** All that is needed to read a table's rows. */
export interface Plan extends Columns {
  xUnits: CoordinateUnits;
  yUnits: CoordinateUnits;
  rcsUnits: RcsUnits;
  width?: number;
  widthUnits?: WidthUnits;
  /** Given where column x holds a distance, and column y an azimuth. */
  azimuthUnits?: AzimuthUnits;
  /** Nothing said what x and y are in, so metres were taken. */
  areUnitsAssumed?: boolean;
}

export const FULL_TURN = { degrees: 360, gon: 400, radians: 2 * Math.PI };
export type AzimuthUnits = keyof typeof FULL_TURN;

export const METRES_PER_UNIT = {
  m: 1,
  ft: 0.3048,
  "us-ft": 1200 / 3937,
  km: 1000,
  cm: 0.01,
  mm: 0.001,
  in: 0.0254,
};

/** What a column's header says of its units, or else what follows its first number. */
function statedUnits(table: Table, headings: Heading[], column?: number): Partial<Heading> {
  if (column === undefined) return {};
  const { units, rcsUnits, place } = headings[column]!;
  const suffix = readHeading(readNumber(sampleOf(table, column)[0]!)?.suffix ?? "");
  const implied = place?.pair === GEOGRAPHIC_PAIR ? "degrees" : undefined;
  return { units: units ?? suffix.units ?? implied, rcsUnits: rcsUnits ?? suffix.rcsUnits };
}

function hasColumnOfFeet(table: Table, headings: Heading[]): boolean {
  const column = headings.findIndex(({ name }) => /^units?$/.test(name));
  return sampleOf(table, column).some((cell) => readHeading(cell).units?.endsWith("ft"));
}

function azimuthUnitsOf(label: string): AzimuthUnits {
  if (/(?<![a-z])(?:gons?|grads|gradians?)(?![a-z])/i.test(label)) return "gon";
  return /(?<![a-z])rad(?:ians?)?(?![a-z])/i.test(label) ? "radians" : "degrees";
}

/** Makes the plan polar if its columns are a distance and an azimuth, in either order. */
function planPolar(table: Table, headings: Heading[], plan: Plan): void {
  const columnOf = (axis: number) =>
    [plan.x, plan.y].find((column) => {
      const place = headings[column ?? -1]?.place;
      return place?.pair === POLAR_PAIR && place.axis === axis;
    });
  const azimuth = columnOf(1);
  const distance = azimuth === plan.x ? plan.y : plan.x;
  if (azimuth === undefined || distance === undefined) return;
  const labels = columnLabels(table);
  [plan.x, plan.y] = [distance, azimuth];
  plan.azimuthUnits = azimuthUnitsOf(labels[azimuth]!);
  plan.notes.push(
    `The columns ${nameColumns(table, distance, azimuth)} were read as level distance and azimuth, in ${plan.azimuthUnits} clockwise from north, and turned into metres east (x) and north (y) of where they were taken.`,
  );
}

/** The US Forest Inventory and Analysis tables give distances in feet, and do not say so. */
function isForestInventory(headings: Heading[]): boolean {
  return ["subp", "dist", "azimuth"].every((word) => headings.some(({ name }) => name === word));
}

/** Puts the longitude in x, for columns that only their numbers show to be degrees. */
function planDegrees(table: Table, plan: Plan, isNamed: boolean, isChosen: boolean): void {
  const [x, y] = [plan.x!, plan.y!];
  const isLongitude = (column: number) => usualRange(sampleOf(table, column)).size > MAX_LATITUDE;
  // Without names, the latitude usually comes first.
  if (isLongitude(y) || (!isNamed && !isChosen && !isLongitude(x))) [plan.x, plan.y] = [y, x];
  if (isNamed) {
    plan.notes = plan.notes.filter((note) => !note.endsWith("read as x and y."));
    plan.notes.push(
      `The columns ${nameColumns(table, plan.x!, plan.y!)} look like longitude and latitude, and were read so. If they are not, choose the units.`,
    );
    return;
  }
  plan.doubt ??= `${table.name} seems to hold degrees, probably with the longitude in column ${plan.x! + 1} and the latitude in column ${plan.y! + 1}. Choose the units, with the longitude as x and the latitude as y.`;
}

/** Looks elsewhere in the file for signs that x and y, which state no units, are in feet. */
function checkForFeet(table: Table, headings: Heading[], plan: Plan): void {
  const inFeet = headings.findIndex(({ units }) => units?.endsWith("ft"));
  if (hasColumnOfFeet(table, headings)) {
    plan.doubt ??= `${table.name} has a column of units that says feet, but not of what. Choose the units of x and y.`;
  } else if (/\b(?:feet|ft)\b/i.test(table.preamble)) {
    plan.notes.push(
      "The title mentions feet, but the header does not, so x and y were read as metres.",
    );
  } else if (inFeet >= 0) {
    plan.notes.push(
      `The column ${nameColumns(table, inFeet)} is in feet, but the positions state no units, and were read as metres. If they are in feet too, choose those units.`,
    );
  }
}

/** Notes where columns that are read as lengths do not look like them. */
function checkLengths(table: Table, headings: Heading[], plan: Plan): void {
  const { x, y } = plan;
  if (x === undefined || y === undefined || plan.xUnits !== "m" || plan.azimuthUnits) return;
  const cells = [sampleOf(table, x), sampleOf(table, y)] as const;
  const named = nameColumns(table, x, y);
  if (looksLikeDegrees(...cells) || mayBeDegrees(...cells)) {
    plan.notes.push(
      `The columns ${named} were read as metres, but could be longitude and latitude. If they are, choose degrees as the units.`,
    );
  }
  if ([x, y].some((at) => headings[at]!.isOther || headings[at]!.place?.pair === POLAR_PAIR)) {
    plan.notes.push(
      `The columns ${named} were read as x and y, though their headers name other things. A range and an angle from north are read under the headers distance and azimuth.`,
    );
  }
}

/** Adds the units to a choice of columns: from the options, or else from the file. */
export function chooseUnits(table: Table, columns: Columns, options: SurveyOptions): Plan {
  const headings = headingsOf(table);
  const plan: Plan = {
    ...columns,
    notes: [...columns.notes],
    xUnits: "m",
    yUnits: "m",
    rcsUnits: "m2",
  };
  const doubt = (problem: string) => (plan.doubt ??= `${table.name} ${problem}`);
  const placeOf = (column?: number) => (column === undefined ? undefined : headings[column]!.place);
  if (options.units === undefined && plan.x === 0) plan.doubt ??= table.geometry?.doubt;
  planPolar(table, headings, plan);

  const isPolar = plan.azimuthUnits !== undefined;
  const lengths = [plan.x, isPolar ? plan.x : plan.y];
  const [ofX, ofY] = lengths.map((column) => statedUnits(table, headings, column).units);
  let xUnits = options.units ?? ofX ?? ofY;
  let yUnits = options.units ?? ofY ?? ofX;
  if (xUnits === undefined && isPolar && isForestInventory(headings)) xUnits = yUnits = "ft";
  const [xCells, yCells] = [sampleOf(table, plan.x ?? -1), sampleOf(table, plan.y ?? -1)];
  if (xUnits === undefined && !isPolar && looksLikeDegrees(xCells, yCells)) {
    xUnits = yUnits = "degrees";
    planDegrees(table, plan, placeOf(plan.x) !== undefined, options.x !== undefined);
  }
  const isTooLarge =
    usualRange(xCells).size > MAX_LONGITUDE && usualRange(yCells).size > MAX_LONGITUDE;
  if (xUnits === "degrees" && options.units === undefined && isTooLarge) {
    xUnits = yUnits = "m";
    doubt(
      `has numbers too large for degrees in ${nameColumns(table, plan.x!, plan.y!)}. Choose their units.`,
    );
  }
  const isMixed = (xUnits === "degrees") !== (yUnits === "degrees" && !isPolar);
  if (xUnits === "other" || yUnits === "other" || isMixed) {
    const named = nameColumns(table, ...new Set(lengths.filter((column) => column !== undefined)));
    doubt(
      `has ${named} in units that cannot be used. Convert them to metres, or choose the units.`,
    );
  } else {
    plan.xUnits = xUnits ?? "m";
    plan.yUnits = yUnits ?? "m";
  }
  plan.areUnitsAssumed = xUnits === undefined;
  if (plan.areUnitsAssumed) checkForFeet(table, headings, plan);
  checkLengths(table, headings, plan);
  const isReversed = placeOf(plan.x)?.axis === 1 && placeOf(plan.y)?.axis === 0;
  const isLongitude =
    usualRange(xCells).size > MAX_LATITUDE || usualRange(yCells).size > MAX_LATITUDE;
  // Where x and y are not named as degrees, a number beyond 90 outweighs their names.
  const trustsNames = placeOf(plan.x)?.pair === GEOGRAPHIC_PAIR || !isLongitude;
  if (plan.xUnits === "degrees" && isReversed && trustsNames) [plan.x, plan.y] = [plan.y, plan.x];
  if (
    options.units === "degrees" &&
    options.x === undefined &&
    plan.y !== undefined &&
    !placeOf(plan.x)
  ) {
    plan.notes.push(
      `Column ${plan.y + 1} was read as the latitude. If it is not, choose the columns.`,
    );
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
