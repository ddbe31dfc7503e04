import { mean } from "../../math/statistics.ts";
import { coordinateReader } from "./cells.ts";
import { headingsOf, nameColumns } from "./columns.ts";
import { GEOGRAPHIC_PAIR } from "./headings.ts";
import type { SurveyOptions } from "./options.ts";
import { countPositions, namedPairs } from "./pairs.ts";
import { FURTHEST_M, projectToMetres } from "../projection.ts";
import { findBeyondMap, findOutliers } from "./strays.ts";
import type { Table } from "./table.ts";
import { METRES_PER_UNIT, type Plan } from "./units.ts";

const MIN_POINTS = 4;
/** The largest misfit, as a share of the points' spread, at which two layouts are the same. */
const MAX_MISFIT = 0.4;
/** A national grid's scale is closer to 1 than this. */
const MAX_SCALE_ERROR = 0.02;
/** A hand-held receiver's error alone can scramble a site whose points spread less than this. */
const MIN_SPREAD_M = 30;

type Axes = [number[], number[]];

const dot = (a: number[], b: number[]) => mean(a.map((value, at) => value * b[at]!));

function centred(values: number[]): number[] {
  const middle = mean(values);
  return values.map((value) => value - middle);
}

/** How well a turn and a change of scale carry the ground onto the grid. Both are centred. */
function fit([x, y]: Axes, [east, north]: Axes) {
  const gridSpread = Math.sqrt(dot(x, x) + dot(y, y));
  const groundSpread = Math.sqrt(dot(east, east) + dot(north, north));
  const along = dot(x, east) + dot(y, north);
  const across = dot(y, east) - dot(x, north);
  const correlation = Math.hypot(along, across) / (gridSpread * groundSpread);
  const misfit = Math.sqrt(Math.max(0, 1 - correlation ** 2));
  return { misfit, scale: gridSpread / groundSpread, groundSpread };
}

/** The first rows in metres, by the plan's columns and by their longitude and latitude. */
function bothLayouts(table: Table, plan: Plan, degrees: { x: number; y: number }) {
  const readers = [
    coordinateReader(table, plan.x!, "x", plan.xUnits, new Set()),
    coordinateReader(table, plan.y!, "y", plan.yUnits, new Set()),
    coordinateReader(table, degrees.x, "x", "degrees", new Set()),
    coordinateReader(table, degrees.y, "y", "degrees", new Set()),
  ];
  let rows = table.sample
    .map(({ cells }) => readers.map((read) => read(cells)))
    .filter((values): values is number[] => values.every((value) => typeof value === "number"));
  const column = (at: number) => Float64Array.from(rows, (values) => values[at]!);
  const drop = (points: number[]) => (rows = rows.filter((_, at) => !points.includes(at)));

  drop(findBeyondMap(column(2), column(3), new Set(), FURTHEST_M / 2));
  drop(findOutliers(column(0), column(1), new Set()).strays);
  if (rows.length < MIN_POINTS) return undefined;
  const [east, north] = [column(2), column(3)];
  projectToMetres(east, north, table.name);
  const axes = (...both: Float64Array[]) => both.map((axis) => centred([...axis])) as Axes;
  return { grid: axes(column(0), column(1)), ground: axes(east, north) };
}

/**
 * Compares x and y with any latitude and longitude beside them. What the file alone decided is put
 * right, and what the user chose is kept. Either way, a note says what was found.
 */
export function crossCheck(table: Table, plan: Plan, options: SurveyOptions): Plan {
  const degrees = namedPairs(table, headingsOf(table)).find(({ kind }) => kind === GEOGRAPHIC_PAIR);
  const { x, y } = plan;
  if (!degrees || x === undefined || y === undefined || x === degrees.x) return plan;
  if (plan.xUnits === "degrees" || plan.azimuthUnits) return plan;
  // One latitude and longitude for a whole plot says nothing of its points.
  if (countPositions(table, degrees) * 2 <= countPositions(table, { x, y })) return plan;
  const layouts = bothLayouts(table, plan, degrees);
  if (!layouts) return plan;

  const { grid, ground } = layouts;
  const direct = fit(grid, ground);
  const swapped = fit([grid[1], grid[0]], ground);
  // Points along a line fit both ways.
  const isMirrored = swapped.misfit < MAX_MISFIT && direct.misfit > 2 * swapped.misfit + 0.05;
  const { misfit, scale, groundSpread } = isMirrored ? swapped : direct;
  const isChosen = (options.x ?? options.y ?? options.units) !== undefined;
  const [own, theirs] = [nameColumns(table, x, y), nameColumns(table, degrees.x, degrees.y)];
  const noted = (note: string) => ({ ...plan, notes: [...plan.notes, note] });

  if (misfit > MAX_MISFIT && groundSpread > MIN_SPREAD_M) {
    return noted(
      `The columns ${own} were read, but ${theirs} give another layout. Check which is right.`,
    );
  }
  if (misfit <= MAX_MISFIT && Math.abs(Math.log(scale)) > MAX_SCALE_ERROR + 2 * misfit) {
    const isFeet = Math.abs(scale * METRES_PER_UNIT.ft - 1) < 0.1;
    const finding = `Distances in ${own} are ${scale.toPrecision(3)} times those in ${theirs}${isFeet ? ", as if in feet" : ""}`;
    if (isChosen) return noted(`${finding}. Check the units, or choose those columns, in degrees.`);
    const notes = [`${finding}, so the latitude and longitude were read.`];
    return { ...plan, x: degrees.x, y: degrees.y, xUnits: "degrees", yUnits: "degrees", notes };
  }
  if (!isMirrored) return plan;
  const finding = `The columns ${own} give a mirror image of ${theirs}, as where x is north`;
  if (isChosen) return noted(`${finding}. Swap the columns of x and y to put that right.`);
  const notes = [`${finding}, so they were swapped.`];
  return { ...plan, x: y, y: x, xUnits: plan.yUnits, yUnits: plan.xUnits, notes };
}
