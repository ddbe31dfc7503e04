import { ClutterscopeError } from "../errors.ts";
import { FURTHEST_M, toMetres } from "../survey/projection.ts";
import type { Outline } from "../survey/read/options.ts";
import type { Origin } from "../survey/survey.ts";
import { samePoint } from "./outline.ts";
import type { Plan, Point } from "./plan.ts";

const toMillimetre = (metres: number) => Math.round(metres * 1000) / 1000;

/** An outline's vertices in the survey's frame. They are rounded, since they travel in the link. */
function pathOf({ name, points, inDegrees }: Outline, origin?: Origin): Point[] {
  const path = points.map((point): Point => {
    const place = inDegrees ? origin && toMetres(origin, ...point) : point;
    if (place) return [toMillimetre(place[0]), toMillimetre(place[1])];
    const message = `${name} is over ${FURTHEST_M / 1000} km from the survey, too far for one flat map.`;
    throw new ClutterscopeError("bad-input", message);
  });
  return path.filter((point, at) => at === 0 || !samePoint(point, path[at - 1]!));
}

/** Adds a wall for each side. One that is already there is not added again, which would double its loss. */
export function withOutlineWalls(
  plan: Plan,
  outlines: Outline[],
  lossDb: number,
  origin?: Origin,
): Plan {
  const keyOf = (from: Point, to: Point) => [String(from), String(to)].sort().join(" ");
  const known = new Set(plan.walls.map(({ from, to }) => keyOf(from, to)));
  const walls = [...plan.walls];
  for (const outline of outlines) {
    const path = pathOf(outline, origin);
    const ends = outline.isClosed ? [...path.slice(1), path[0]!] : path.slice(1);
    for (const [at, to] of ends.entries()) {
      const from = path[at]!;
      if (samePoint(from, to) || known.has(keyOf(from, to))) continue;
      known.add(keyOf(from, to));
      walls.push({ from, to, lossDb });
    }
  }
  return walls.length === plan.walls.length ? plan : { ...plan, walls };
}

export function withOutlineZone(plan: Plan, outline: Outline, origin?: Origin): Plan {
  const path = pathOf(outline, origin);
  return { ...plan, zone: outline.isClosed ? { area: path } : { line: path } };
}
