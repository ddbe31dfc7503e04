import { cumsum, extent, pairs, sum } from "d3-array";
import { samePoint } from "../../plan/outline.ts";
import type { Point, Zone } from "../../plan/plan.ts";

export interface Places {
  x: Float64Array;
  y: Float64Array;
}

/** Places that each stand for an equal share of a zone. On a line they are in its order. */
export interface ZoneSamples extends Places {
  /** The length of line that each stands for. Null in an area. */
  stepM: number | null;
  /** Whether the line ends where it starts, so that a gap can run through that point. */
  isClosed: boolean;
}

/** How many places the share is measured at. */
export const ZONE_SAMPLES = 10_000;

const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/** An area is cut into at least this many rows, so that few samples still follow its shape. */
const MIN_ROWS = 1024;

function alongLine(line: readonly Point[], count: number): ZoneSamples {
  const legs = pairs(line);
  const lengthsM = legs.map(([from, to]) => Math.hypot(to[0] - from[0], to[1] - from[1]));
  const endsM = cumsum(lengthsM);
  const stepM = endsM.at(-1)! / count;
  const [x, y] = [new Float64Array(count), new Float64Array(count)];
  for (let sample = 0, leg = 0; sample < count; sample++) {
    const alongM = (sample + 0.5) * stepM;
    while (endsM[leg]! < alongM) leg++;
    const [from, to] = legs[leg]!;
    const share = 1 - (endsM[leg]! - alongM) / lengthsM[leg]!;
    x[sample] = from[0] + share * (to[0] - from[0]);
    y[sample] = from[1] + share * (to[1] - from[1]);
  }
  const [first, last] = [line[0]!, line.at(-1)!];
  return { x, y, stepM, isClosed: samePoint(first, last) };
}

/** The stretches of x that lie inside a polygon at one y. */
function stretchesAt(corners: readonly Point[], y: number): [from: number, to: number][] {
  const crossings: number[] = [];
  corners.forEach((from, corner) => {
    const to = corners[(corner + 1) % corners.length]!;
    if (from[1] <= y === to[1] <= y) return;
    crossings.push(from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]));
  });
  return pairs(crossings.sort((a, b) => a - b)).filter((_, at) => at % 2 === 0);
}

/** A golden-ratio lattice, bent to the polygon. Unlike a grid, it cannot line up with a wall. */
function overArea(corners: readonly Point[], count: number): ZoneSamples {
  const [y0 = 0, y1 = 0] = extent(corners, ([, y]) => y);
  const rowCount = Math.max(count, MIN_ROWS);
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const y = y0 + ((row + 0.5) / rowCount) * (y1 - y0);
    const stretches = stretchesAt(corners, y);
    return { y, stretches, widthM: sum(stretches, ([from, to]) => to - from) };
  });
  const totalsM = cumsum(rows, ({ widthM }) => widthM);
  const [x, y] = [new Float64Array(count), new Float64Array(count)];
  for (let sample = 0, row = 0; sample < count; sample++) {
    while (totalsM[row]! < ((sample + 0.5) / count) * totalsM.at(-1)!) row++;
    let leftM = ((0.5 + sample * GOLDEN_SHARE) % 1) * rows[row]!.widthM;
    for (const [from, to] of rows[row]!.stretches) {
      x[sample] = from + leftM;
      leftM -= to - from;
      if (leftM <= 0) break;
    }
    y[sample] = rows[row]!.y;
  }
  return { x, y, stepM: null, isClosed: false };
}

/** Exactly `count` places, spread evenly over a zone that has no problems. */
export function zoneSamples(zone: Zone, count: number): ZoneSamples {
  return "area" in zone ? overArea(zone.area, count) : alongLine(zone.line, count);
}
