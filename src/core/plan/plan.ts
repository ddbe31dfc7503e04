import { ClutterscopeError } from "../errors.ts";
import {
  badValue,
  checkVersion,
  FORMAT_VERSION,
  isRecord,
  quote,
  unknownKey,
} from "../scenario/check-value.ts";
import { MAX_COORDINATE_M, type Placement } from "../survey/survey.ts";
import { findCrossing, isStraight, samePoint, type Point } from "./outline.ts";

export type { Placement, Point };

export interface Wall {
  from: Point;
  to: Point;
  /** One way. */
  lossDb: number;
}

/** What must be watched: a polygon, or a polyline such as a fence. */
export type Zone = { area: Point[] } | { line: Point[] };

/** What the user decides about a site, in metres in the survey's frame. Ours, not the paper's. */
export interface Plan {
  radars: Placement[];
  walls: Wall[];
  zone: Zone | null;
  /** The polylines on which a radar may stand. One of a single point is a pole. */
  mounts: Point[][];
  places: Point[];
}

export const EMPTY_PLAN: Plan = { radars: [], walls: [], zone: null, mounts: [], places: [] };

export const PLAN_LIMITS = {
  radars: 100,
  walls: 2000,
  /** Of the zone, and of all the mounts together. */
  vertices: 2000,
  places: 10_000,
  lossDb: 1000,
  coordinateM: MAX_COORDINATE_M,
} as const;

export function zonePoints(zone: Zone): Point[] {
  return "area" in zone ? zone.area : zone.line;
}

function readRecord(key: string, value: unknown, known: string[]): Record<string, unknown> {
  if (!isRecord(value)) throw badValue(key, value, `an object with the keys ${known.join(", ")}`);
  const stray = Object.keys(value).find((name) => !known.includes(name));
  if (stray === undefined) return value;
  const { code, message } = unknownKey(stray, known);
  throw new ClutterscopeError(code, `In ${key}: ${message}`, `${key}.${stray}`);
}

function readList<Item>(key: string, list: unknown, read: (key: string, item: unknown) => Item) {
  if (!Array.isArray(list)) throw badValue(key, list, "a list");
  return Array.from(list, (item, index) => read(`${key}[${index}]`, item));
}

function readNumber(key: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw badValue(key, value, "a number");
}

function readPoint(key: string, value: unknown): Point {
  if (!Array.isArray(value) || value.length !== 2)
    throw badValue(key, value, "two numbers, [x, y]");
  return [readNumber(`${key}[0]`, value[0]), readNumber(`${key}[1]`, value[1])];
}

function readPoints(key: string, value: unknown): Point[] {
  return readList(key, value, readPoint);
}

function readRadar(key: string, value: unknown): Placement {
  const { x, y, headingDeg = 0 } = readRecord(key, value, ["x", "y", "headingDeg"]);
  return {
    x: readNumber(`${key}.x`, x),
    y: readNumber(`${key}.y`, y),
    headingDeg: readNumber(`${key}.headingDeg`, headingDeg),
  };
}

function readWall(key: string, value: unknown): Wall {
  const { from, to, lossDb } = readRecord(key, value, ["from", "to", "lossDb"]);
  return {
    from: readPoint(`${key}.from`, from),
    to: readPoint(`${key}.to`, to),
    lossDb: readNumber(`${key}.lossDb`, lossDb),
  };
}

function readZone(value: unknown): Zone {
  const { area, line } = readRecord("zone", value, ["area", "line"]);
  if ((area === undefined) === (line === undefined)) {
    const has = area === undefined ? "is empty" : "has both an area and a line";
    const message = `The zone ${has}. Give it either an area or a line.`;
    throw new ClutterscopeError("bad-value", message, "zone");
  }
  if (area !== undefined) return { area: readPoints("zone.area", area) };
  return { line: readPoints("zone.line", line) };
}

/** Checks the form alone. The plan can be shown and edited, but may have `planProblems`. */
export function readDraftPlan(input: unknown): Plan {
  if (!isRecord(input)) {
    const message = `A plan must be an object of keys, not ${quote(input)}.`;
    throw new ClutterscopeError("bad-input", message);
  }
  checkVersion(input.v, "plan");
  const known = ["v", ...Object.keys(EMPTY_PLAN)];
  const stray = Object.keys(input).find((key) => !known.includes(key));
  if (stray !== undefined) throw unknownKey(stray, known);

  const { radars = [], walls = [], zone = null, mounts = [], places = [] } = input;
  return {
    radars: readList("radars", radars, readRadar),
    walls: readList("walls", walls, readWall),
    zone: zone === null ? null : readZone(zone),
    mounts: readList("mounts", mounts, readPoints),
    places: readPoints("places", places),
  };
}

/** A plan as a file or a link holds it, without the parts that are empty. */
export function planToJson({ radars, walls, zone, mounts, places }: Plan): Record<string, unknown> {
  return {
    v: FORMAT_VERSION,
    ...(radars.length > 0 && {
      radars: radars.map(({ x, y, headingDeg }) => ({ x, y, headingDeg })),
    }),
    ...(walls.length > 0 && { walls: walls.map(({ from, to, lossDb }) => ({ from, to, lossDb })) }),
    ...(zone && { zone }),
    ...(mounts.length > 0 && { mounts }),
    ...(places.length > 0 && { places }),
  };
}

const counted = (count: number) => count.toLocaleString("en");

function at([x, y]: Point): string {
  return `(${Number(x.toFixed(3))}, ${Number(y.toFixed(3))})`;
}

function fault(key: string, message: string): ClutterscopeError {
  return new ClutterscopeError("bad-value", message, key);
}

function* sizeFaults({ radars, walls, zone, mounts, places }: Plan) {
  const sizes = [
    ["radars", "radars", radars.length, PLAN_LIMITS.radars],
    ["walls", "walls", walls.length, PLAN_LIMITS.walls],
    ["zone", "vertices in its zone", zone ? zonePoints(zone).length : 0, PLAN_LIMITS.vertices],
    ["mounts", "vertices in its mounts", mounts.flat().length, PLAN_LIMITS.vertices],
    ["places", "places", places.length, PLAN_LIMITS.places],
  ] as const;
  for (const [key, things, count, max] of sizes) {
    if (count <= max) continue;
    const message = `The plan has ${counted(count)} ${things}, but may have at most ${counted(max)}.`;
    yield new ClutterscopeError("too-large", message, key);
  }
}

function* reachFaults(key: string, name: string, points: readonly Point[]) {
  const max = PLAN_LIMITS.coordinateM;
  const far = points.find(([x, y]) => !(Math.abs(x) <= max && Math.abs(y) <= max));
  if (far) yield fault(key, `${name} reaches ${at(far)}, but must lie within ±${counted(max)} m.`);
}

function* wallFaults({ from, to, lossDb }: Wall, index: number) {
  const [key, name] = [`walls[${index}]`, `Wall ${index + 1}`];
  yield* reachFaults(key, name, [from, to]);
  if (samePoint(from, to)) yield fault(key, `${name} has no length: both ends are at ${at(from)}.`);
  if (!(lossDb >= 0 && lossDb <= PLAN_LIMITS.lossDb)) {
    const message = `${name} has a lossDb of ${lossDb}, which must be from 0 to ${counted(PLAN_LIMITS.lossDb)}.`;
    yield fault(`${key}.lossDb`, message);
  }
}

function* zoneFaults(zone: Zone) {
  const points = zonePoints(zone);
  yield* reachFaults("zone", "The zone", points);
  const [first] = points;
  const where = first ? ` that starts at ${at(first)}` : "";
  if ("line" in zone) {
    if (!first || points.every((point) => samePoint(point, first)))
      yield fault("zone", `The zone${where} is empty: a line needs two different points.`);
  } else if (isStraight(points)) {
    yield fault("zone", `The zone${where} is empty: an area needs three corners, not all in line.`);
  } else {
    const crossing = findCrossing(points);
    if (crossing)
      yield fault(
        "zone",
        `The zone crosses itself at ${at(crossing)}. Move a corner to undo that.`,
      );
  }
}

function* faultsOf(plan: Plan): Generator<ClutterscopeError, void> {
  const oversize = [...sizeFaults(plan)];
  if (oversize.length > 0) {
    yield* oversize;
    return;
  }
  for (const [index, { x, y }] of plan.radars.entries())
    yield* reachFaults(`radars[${index}]`, `Radar ${index + 1}`, [[x, y]]);
  for (const [index, wall] of plan.walls.entries()) yield* wallFaults(wall, index);
  if (plan.zone) yield* zoneFaults(plan.zone);
  for (const [index, mount] of plan.mounts.entries()) {
    const [key, name] = [`mounts[${index}]`, `Mount ${index + 1}`];
    if (mount.length === 0) yield fault(key, `${name} has no points.`);
    yield* reachFaults(key, name, mount);
  }
  for (const [index, place] of plan.places.entries())
    yield* reachFaults(`places[${index}]`, `Place ${index + 1}`, [place]);
}

/** What keeps a plan that is being drawn from being worked out, as whole sentences. */
export function planProblems(plan: Plan): string[] {
  return Array.from(faultsOf(plan), ({ message }) => message);
}

/** Checks a plan and fills in what it leaves out. Throws at the first problem. */
export function readPlan(input: unknown): Plan {
  const plan = readDraftPlan(input);
  const [first] = faultsOf(plan);
  if (first) throw first;
  return plan;
}
