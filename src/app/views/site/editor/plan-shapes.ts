import { withinHalfTurn } from "../../../../core/math/units.ts";
import { PLAN_LIMITS, zonePoints, type Plan } from "../../../../core/plan/plan.ts";
import { endsOf, type Shape } from "../../../plot/draw/shapes.ts";
import type { Item, List } from "../../../plot/draw/sheet.ts";
import type { Point } from "../../../plot/viewport.ts";

/** A line of one point, such as a pole, is a marker. */
function shapesOn(form: Shape["form"], [first, ...rest]: readonly Point[]): Shape[] {
  if (!first) return [];
  return [{ form: rest.length > 0 ? form : "marker", points: [first, ...rest], size: 0 }];
}

export type PlanLists = Record<"radar" | "wall" | "mount" | "zone", List & { shapes: Shape[] }>;

/** A plan as the drawing tools see it. */
export function planLists({ radars, walls, mounts, zone }: Plan): PlanLists {
  return {
    radar: {
      shapes: radars.map(({ x, y, headingDeg }) => ({
        form: "aimed",
        points: [[x, y]],
        size: 0,
        headingDeg: withinHalfTurn(headingDeg),
      })),
      max: PLAN_LIMITS.radars,
      numbered: true,
      live: true,
    },
    wall: {
      shapes: walls.flatMap(({ from, to }) => shapesOn("segment", [from, to])),
      max: PLAN_LIMITS.walls,
      numbered: true,
      magnetic: true,
      live: true,
    },
    mount: {
      shapes: mounts.flatMap((points) => shapesOn("path", points.length > 0 ? points : [[0, 0]])),
      max: PLAN_LIMITS.vertices,
      magnetic: true,
    },
    zone: {
      shapes: zone ? shapesOn("area" in zone ? "area" : "path", zonePoints(zone)) : [],
      max: 1,
    },
  };
}

/** The plan with an item put in. A wall keeps its loss, and a new one has `newLossDb`. */
export function withItem(plan: Plan, { kind, index, shape }: Item, newLossDb: number): Plan {
  const [from, to] = endsOf(shape);
  const points = [...shape.points];
  if (kind === "radar") {
    const radar = { x: from[0], y: from[1], headingDeg: shape.headingDeg ?? 0 };
    return { ...plan, radars: plan.radars.toSpliced(index, 1, radar) };
  }
  if (kind === "wall") {
    const lossDb = plan.walls[index]?.lossDb ?? newLossDb;
    return { ...plan, walls: plan.walls.toSpliced(index, 1, { from, to, lossDb }) };
  }
  if (kind === "mount") return { ...plan, mounts: plan.mounts.toSpliced(index, 1, points) };
  return { ...plan, zone: shape.form === "area" ? { area: points } : { line: points } };
}

export function without(plan: Plan, { kind, index }: Item): Plan {
  if (kind === "radar") return { ...plan, radars: plan.radars.toSpliced(index, 1) };
  if (kind === "wall") return { ...plan, walls: plan.walls.toSpliced(index, 1) };
  if (kind === "mount") return { ...plan, mounts: plan.mounts.toSpliced(index, 1) };
  return { ...plan, zone: null };
}
