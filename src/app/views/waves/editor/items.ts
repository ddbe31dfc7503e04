import type { Point, Scatterer, Scene } from "../../../../core/fdtd/scene.ts";
import { clamp } from "../../../../core/math/spacing.ts";

export type Wall = Scene["walls"][number];
export type Material = Scatterer["permittivity"];

/** Names one thing in a scene. The target's index is 0. */
export interface Item {
  kind: "scatterer" | "wall" | "probe" | "target";
  index: number;
}

export const SOURCE: Point = [0, 0];

export function distance(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

export function countOf(scene: Scene, kind: Item["kind"]): number {
  if (kind === "target") return scene.target ? 1 : 0;
  return { scatterer: scene.scatterers, wall: scene.walls, probe: scene.probes }[kind].length;
}

/** Everything in the scene, with what is drawn on top first. */
function itemsOf(scene: Scene): Item[] {
  return (["probe", "target", "scatterer", "wall"] as const).flatMap((kind) =>
    Array.from({ length: countOf(scene, kind) }, (_, index) => ({ kind, index })).reverse(),
  );
}

export function scattererOf(scene: Scene, { kind, index }: Item): Scatterer | undefined {
  return kind === "scatterer" ? scene.scatterers[index] : undefined;
}

export function wallOf(scene: Scene, { kind, index }: Item): Wall | undefined {
  return kind === "wall" ? scene.walls[index] : undefined;
}

/** Undefined for the target and the probes, which only mark places. */
export function materialOf(scene: Scene, item: Item): Material | undefined {
  return (scattererOf(scene, item) ?? wallOf(scene, item))?.permittivity;
}

export function centreOf(scene: Scene, item: Item): Point {
  const scatterer = scattererOf(scene, item);
  if (scatterer) return [scatterer.x, scatterer.y];
  const wall = wallOf(scene, item);
  if (wall) return [(wall.from[0] + wall.to[0]) / 2, (wall.from[1] + wall.to[1]) / 2];
  return (item.kind === "probe" ? scene.probes[item.index] : scene.target) ?? SOURCE;
}

/** Unit vectors along a wall and across it. */
export function axesOf({ from, to }: Wall): { along: Point; across: Point } {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { along: [cos, sin], across: [-sin, cos] };
}

export function dot(first: Point, second: Point): number {
  return first[0] * second[0] + first[1] * second[1];
}

function gapToBox([x, y]: Point, halfWidth: number, halfHeight: number): number {
  return Math.hypot(x - clamp(x, -halfWidth, halfWidth), y - clamp(y, -halfHeight, halfHeight));
}

/** How far a point is from the nearest part of an item, or 0 if it is inside. */
export function gapTo(scene: Scene, item: Item, point: Point): number {
  const centre = centreOf(scene, item);
  const offset: Point = [point[0] - centre[0], point[1] - centre[1]];
  const wall = wallOf(scene, item);
  if (wall) {
    const { along, across } = axesOf(wall);
    const halfLength = distance(wall.from, wall.to) / 2;
    return gapToBox([dot(offset, along), dot(offset, across)], halfLength, wall.thicknessM / 2);
  }
  const { shape, radiusM = 0 } = scattererOf(scene, item) ?? {};
  if (shape === "square") return gapToBox(offset, radiusM, radiusM);
  return Math.max(0, distance(centre, point) - radiusM);
}

/** The item nearest to a point, within reach. A marker in reach wins over the body under it. */
export function itemAt(scene: Scene, point: Point, reachM: number): Item | null {
  let nearest: Item | null = null;
  let least = Infinity;
  for (const item of itemsOf(scene)) {
    const gap = gapTo(scene, item, point);
    const isMarker = item.kind === "probe" || item.kind === "target";
    const score = isMarker && Number.isFinite(reachM) ? gap - reachM / 2 : gap;
    if (gap <= reachM && score < least) [nearest, least] = [item, score];
  }
  return nearest;
}

/** The next item outwards from the source, or the one before it. The ends join up. */
export function neighbourOf(scene: Scene, item: Item | null, direction: 1 | -1): Item | null {
  const byRange = itemsOf(scene)
    .map((each) => ({ each, rangeM: gapTo(scene, each, SOURCE) }))
    .sort((first, second) => first.rangeM - second.rangeM)
    .map(({ each }) => each);
  const place = byRange.findIndex(({ kind, index }) => kind === item?.kind && index === item.index);
  if (place < 0) return byRange.at(direction > 0 ? 0 : -1) ?? null;
  return byRange.at((place + direction) % byRange.length) ?? null;
}
