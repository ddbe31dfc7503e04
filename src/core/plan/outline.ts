// Whether a list of corners outlines an area.

export type Point = readonly [x: number, y: number];

/** Points nearer than this are one. It is above the rounding of any map grid's coordinates. */
const SAME_PLACE_M = 1e-6;

function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function samePoint(a: Point, b: Point): boolean {
  return distance(a, b) < SAME_PLACE_M;
}

/** How far a point lies to the left of the line from `a` through `b`, and 0 if it is on it. */
function offset(a: Point, b: Point, [x, y]: Point): number {
  const left = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / distance(a, b);
  return Math.abs(left) < SAME_PLACE_M ? 0 : left;
}

/** Whether the points all lie on one line, as fewer than three do. */
export function isStraight(points: readonly Point[]): boolean {
  const [first] = points;
  if (!first) return true;
  const farthest = points.reduce((a, b) => (distance(first, b) > distance(first, a) ? b : a));
  return samePoint(first, farthest) || points.every((each) => offset(first, farthest, each) === 0);
}

function liesOn(a: Point, b: Point, point: Point): boolean {
  const farthest = Math.max(distance(a, point), distance(b, point));
  return offset(a, b, point) === 0 && farthest <= distance(a, b) + SAME_PLACE_M;
}

function areApart(a: Point, b: Point, c: Point, d: Point, axis: 0 | 1): boolean {
  return (
    Math.max(a[axis], b[axis]) + SAME_PLACE_M < Math.min(c[axis], d[axis]) ||
    Math.max(c[axis], d[axis]) + SAME_PLACE_M < Math.min(a[axis], b[axis])
  );
}

/** A point that the edges ab and cd share. */
function meeting(a: Point, b: Point, c: Point, d: Point): Point | undefined {
  if (areApart(a, b, c, d, 0) || areApart(a, b, c, d, 1)) return undefined;
  const [fromC, fromD] = [offset(a, b, c), offset(a, b, d)];
  if (fromC * fromD > 0) return undefined;
  if (fromC * fromD < 0 && offset(c, d, a) * offset(c, d, b) < 0) {
    const share = fromC / (fromC - fromD);
    return [c[0] + share * (d[0] - c[0]), c[1] + share * (d[1] - c[1])];
  }
  return [c, d].find((end) => liesOn(a, b, end)) ?? [a, b].find((end) => liesOn(c, d, end));
}

/** Where a polygon crosses or touches itself. A corner given twice in a row counts once. */
export function findCrossing(points: readonly Point[]): Point | undefined {
  const corners = points.filter((point, index) => !samePoint(point, points.at(index - 1)!));
  const count = corners.length;
  for (let first = 0; first < count - 2; first++) {
    // The last edge is the first's neighbour.
    const end = first === 0 ? count - 1 : count;
    for (let second = first + 2; second < end; second++) {
      const next = corners[(second + 1) % count]!;
      const point = meeting(corners[first]!, corners[first + 1]!, corners[second]!, next);
      if (point) return point;
    }
  }
  return undefined;
}
