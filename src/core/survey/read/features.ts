import { ClutterscopeError } from "../../errors.ts";
import { isRecord, quote } from "../../scenario/check-value.ts";
import { FURTHEST_M } from "../projection.ts";
import { type Crs, fromWebMercator } from "./crs.ts";
import { MAX_LATITUDE, MAX_LONGITUDE, usualRange } from "./degrees.ts";
import { cellOf } from "./numbers.ts";
import { type CoordinateUnits, type Outline, type SurveyOptions, UNIT_NAMES } from "./options.ts";
import { MAX_COLUMNS, plainRow, type Row } from "./rows.ts";
import { SAMPLE_ROWS, type Source, type Table } from "./table.ts";
import { METRES_PER_UNIT } from "./units.ts";

/** The features of a GeoJSON, KML or GPX file, unchecked. */
export interface Features {
  features: readonly unknown[];
  /** What messages call one of them. */
  rowName: string;
  crs?: Crs;
  notes?: string[];
}

type Position = [number, number];
type Shape = Omit<Outline, "inDegrees">;

/** The positions that one feature holds. One that cannot be read is null. */
interface Parts {
  points: (Position | null)[];
  paths: { points: (Position | null)[]; isClosed: boolean; isHole: boolean }[];
}

const MAX_GEOMETRY_DEPTH = 8;
const MAX_NAME_LENGTH = 80;
const METRES_PER_DEGREE = 111_000;
const UNIT_LABELS: Partial<Record<CoordinateUnits, string>> = {
  m: " (m)",
  ft: " (ft)",
  "us-ft": " (ftUS)",
};

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [null]);

function positionOf(value: unknown, crs?: Crs): Position | null {
  // A fifth number means that decimal commas have split the others.
  if (!Array.isArray(value) || value.length > 4) return null;
  const numberOf = (part: unknown) =>
    typeof part === "string" && part.trim() !== "" ? Number(part) : part;
  const [x, y] = value.map(numberOf);
  if (typeof x !== "number" || typeof y !== "number" || !Number.isFinite(x + y)) return null;
  return crs?.isWebMercator ? fromWebMercator(x, y) : [x, y];
}

function partsOf(feature: unknown, crs?: Crs): Parts {
  const parts: Parts = { points: [], paths: [] };
  const positions = (list: unknown) => listOf(list).map((each) => positionOf(each, crs));
  const addPoint = (value: unknown) => parts.points.push(positionOf(value, crs));
  const addLine = (list: unknown) =>
    parts.paths.push({ points: positions(list), isClosed: false, isHole: false });
  const addPolygon = (rings: unknown) =>
    listOf(rings).forEach((ring, index) =>
      parts.paths.push({ points: positions(ring), isClosed: true, isHole: index > 0 }),
    );

  function add(geometry: unknown, depth: number): void {
    const { type, coordinates, geometries } = isRecord(geometry) ? geometry : {};
    if (type === "Point") addPoint(coordinates);
    else if (type === "MultiPoint") listOf(coordinates).forEach(addPoint);
    else if (type === "LineString") addLine(coordinates);
    else if (type === "MultiLineString") listOf(coordinates).forEach(addLine);
    else if (type === "Polygon") addPolygon(coordinates);
    else if (type === "MultiPolygon") listOf(coordinates).forEach(addPolygon);
    else if (type === "GeometryCollection" && depth < MAX_GEOMETRY_DEPTH)
      for (const member of listOf(geometries)) add(member, depth + 1);
    else parts.points.push(null);
  }

  add(isRecord(feature) && "geometry" in feature ? feature.geometry : feature, 0);
  if (parts.points.length + parts.paths.length === 0) parts.points.push(null);
  return parts;
}

function propertiesOf(feature: unknown): Map<string, unknown> {
  const isFilled = isRecord(feature) && isRecord(feature.properties);
  return new Map(isFilled ? Object.entries(feature.properties as object) : []);
}

/** Drops repeated vertices, and a ring's return to its start. Undefined if the path is damaged. */
function shapeOf({ points: all, isClosed, isHole }: Parts["paths"][number], label: string) {
  if (!all.every((point) => point !== null)) return undefined;
  const isSame = (a: Position, b?: Position) => a[0] === b?.[0] && a[1] === b[1];
  const points = all.filter((point, at) => !isSame(point, all[at - 1]));
  if (isClosed && points.length > 1 && isSame(points[0]!, points.at(-1))) points.pop();
  if (points.length < (isClosed ? 3 : 2)) return undefined;
  return { name: isHole ? `Hole in ${label}` : label, isClosed, points };
}

/** Whether most positions are in range for degrees, and close enough together for one site. */
function couldBeDegrees(positions: Position[]): boolean {
  const isInRange = ([x, y]: Position) =>
    Math.max(Math.abs(x), Math.abs(y)) <= MAX_LONGITUDE &&
    Math.min(Math.abs(x), Math.abs(y)) <= MAX_LATITUDE;
  const { span } = usualRange(positions.map(([, y]) => String(y)));
  const isTooWide = span * METRES_PER_DEGREE > 2 * FURTHEST_M;
  return positions.filter(isInRange).length * 2 >= positions.length && !isTooWide;
}

function unitsOf(positions: Position[], crs?: Crs): { units?: CoordinateUnits; doubt?: string } {
  if (crs && !crs.units)
    return {
      doubt: `is in the coordinate system ${quote(crs.name)}, whose unit is not known here`,
    };
  if (crs && crs.units !== "degrees") return { units: crs.units };
  if (couldBeDegrees(positions)) return { units: "degrees" };
  return { doubt: "should hold longitudes and latitudes, but its numbers do not fit one site" };
}

function outlinesOf(shapes: Shape[], units?: CoordinateUnits): Outline[] {
  if (!units) return [];
  const scale = units === "degrees" ? 1 : METRES_PER_UNIT[units];
  return shapes.map((shape) => ({
    ...shape,
    points: shape.points.map(([x, y]) => [x * scale, y * scale]),
    inDegrees: units === "degrees",
  }));
}

function countOf(shapes: Shape[]): string {
  const count = shapes.length.toLocaleString("en");
  return shapes.length === 1 ? "1 line or polygon" : `${count} lines or polygons`;
}

/** Makes a table of a file's points, with their properties as columns, and sets its paths aside. */
export function openFeatures(file: Features, name: string, options: SurveyOptions): Source {
  const { features, rowName, crs, notes = [] } = file;
  const points: { line: number; position: Position | null }[] = [];
  const shapes: Shape[] = [];
  const keys = new Set<string>();
  let damagedCount = 0;

  for (const [index, feature] of features.entries()) {
    const parts = partsOf(feature, crs);
    const properties = propertiesOf(feature);
    for (const position of parts.points) points.push({ line: index + 1, position });
    if (parts.points.length > 0) for (const key of properties.keys()) keys.add(key);
    for (const path of parts.paths) {
      const own = cellOf(properties.get("name") ?? properties.get("Name"));
      const kind = path.isClosed ? "Polygon" : "Line";
      const shape = shapeOf(path, own.slice(0, MAX_NAME_LENGTH) || `${kind} ${shapes.length + 1}`);
      if (shape) shapes.push(shape);
      else damagedCount++;
    }
  }

  const placed = points
    .slice(0, SAMPLE_ROWS)
    .flatMap(({ position }) => (position ? [position] : []));
  const judged = points.length > 0 ? placed : (shapes[0]?.points.slice(0, SAMPLE_ROWS) ?? []);
  const { units, doubt } = unitsOf(judged, crs);
  const outlines = outlinesOf(shapes, options.units ?? units);
  const columns = [...keys].slice(0, MAX_COLUMNS - 2);

  function rowOf({ line, position }: (typeof points)[number]): Row {
    const properties = propertiesOf(features[line - 1]);
    const values = [...(position ?? ["", ""]), ...columns.map((key) => properties.get(key))];
    const row = plainRow(line, values.map(cellOf));
    return position ? row : { ...row, problem: "the position is missing, or is not two numbers" };
  }

  function openTable(): Table {
    if (points.length === 0) {
      const found = shapes.length > 0 ? `, only ${countOf(shapes)}` : "";
      const unplaced = doubt && outlines.length < shapes.length ? ` It ${doubt}.` : "";
      const message = `${name} has no points${found}. Each scatterer needs a point or a waypoint.${unplaced}`;
      throw new ClutterscopeError("bad-input", message);
    }
    const tableNotes = [...notes];
    if (shapes.length > 0)
      tableNotes.push(`The file also has ${countOf(shapes)}, not read as scatterers.`);
    if (damagedCount > 0)
      tableNotes.push(`Lines or polygons that could not be read were left out: ${damagedCount}.`);
    if (crs?.isWebMercator)
      tableNotes.push("Web Mercator stretches lengths, so it was turned into degrees.");
    else if (crs?.units && crs.units !== "degrees")
      tableNotes.push(`The coordinate system ${quote(crs.name)} is in ${UNIT_NAMES[crs.units]}.`);

    const label = (units && UNIT_LABELS[units]) ?? "";
    const axes = units === "degrees" ? ["Longitude", "Latitude"] : [`x${label}`, `y${label}`];
    return {
      name,
      rowName,
      notes: tableNotes,
      geometry: { doubt: doubt && `${name} ${doubt}. Choose the units.` },
      header: [...axes, ...columns],
      headerCells: null,
      preamble: "",
      width: columns.length + 2,
      sample: points.slice(0, SAMPLE_ROWS).map(rowOf),
      *rows() {
        for (const point of points) yield rowOf(point);
      },
      countRows: () => points.length,
    };
  }

  return { openTable, outlines };
}
