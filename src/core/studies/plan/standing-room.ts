import { least, pairs, sum } from "d3-array";
import { clamp } from "../../math/spacing.ts";
import { zonePoints, type Plan, type Point, type Zone } from "../../plan/plan.ts";

type Segment = readonly [Point, Point];

/** Where a radar may stand: on the mounts, or without them in the zone, boundary included. */
export interface StandingRoom {
  /** The allowed position that is nearest to a point. */
  nearest(point: Point): Point;
  /** The same, for a point that is first moved on to the nearest wall. */
  nearestOnWall(point: Point): Point;
  /** Corners, ends and the middles of sides, which a random draw would never hit. */
  landmarks: Point[];
  /** The position at a fraction of the way along all the mounts, or round the zone. */
  along(fraction: number): Point;
}

export function distance(one: Point, other: Point): number {
  return Math.sqrt((one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2);
}

function pointOn([from, to]: Segment, fraction: number): Point {
  if (fraction >= 1) return to;
  return [from[0] + fraction * (to[0] - from[0]), from[1] + fraction * (to[1] - from[1])];
}

function nearestOn(segments: readonly Segment[], point: Point): Point {
  const feet = segments.map((segment) => {
    const [from, to] = segment;
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const fraction = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy);
    return pointOn(segment, clamp(fraction || 0, 0, 1));
  });
  return least(feet, (foot) => distance(foot, point)) ?? point;
}

function encloses(sides: readonly Segment[], [x, y]: Point): boolean {
  const crossed = sides.filter(
    ([[x0, y0], [x1, y1]]) => y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0),
  );
  return crossed.length % 2 === 1;
}

/** A pole is a segment of no length. */
function segmentsOf(line: readonly Point[]): Segment[] {
  return line.length === 1 ? [[line[0]!, line[0]!]] : pairs(line);
}

export function standingRoom({ mounts, walls }: Plan, zone: Zone): StandingRoom {
  const outline = zonePoints(zone);
  const lines = mounts.length > 0 ? mounts : ["area" in zone ? [...outline, outline[0]!] : outline];
  const isArea = mounts.length === 0 && "area" in zone;
  const segments = lines.flatMap(segmentsOf);
  const wallSegments = walls.map(({ from, to }): Segment => [from, to]);
  const lengths = segments.map(([from, to]) => distance(from, to));
  const totalLength = sum(lengths);

  const nearest = (point: Point) =>
    isArea && encloses(segments, point) ? point : nearestOn(segments, point);
  const marks = [
    ...lines.flat(),
    ...segments.map((segment) => pointOn(segment, 0.5)),
    ...wallSegments.flatMap((wall) => [...wall, pointOn(wall, 0.5)]).map(nearest),
  ];

  return {
    nearest,
    nearestOnWall: (point) => nearest(nearestOn(wallSegments, point)),
    landmarks: [...new Map(marks.map((mark) => [String(mark), mark])).values()],
    along(fraction) {
      let left = fraction * totalLength;
      for (const [index, length] of lengths.entries()) {
        if (left < length) return pointOn(segments[index]!, left / length);
        left -= length;
      }
      return segments[Math.floor(fraction * segments.length)]![0];
    },
  };
}
