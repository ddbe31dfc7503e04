import type { Point, Scatterer, Scene } from "../../../../core/fdtd/scene.ts";
import { clamp } from "../../../../core/math/spacing.ts";
import { centreOf, countOf, distance, scattererOf, wallOf } from "./items.ts";
import type { Item, Material, Wall } from "./items.ts";
import { snap, snapInside, stepOf, tidy } from "./snap.ts";

export type Placeable = Scatterer["shape"] | "target" | "probe";

/** A scene with something new in it. */
export interface Addition {
  scene: Scene;
  item: Item;
}

function changed<Entry>(list: readonly Entry[], index: number, changes: Partial<Entry>): Entry[] {
  return list.map((entry, place) => (place === index ? { ...entry, ...changes } : entry));
}

function changeScatterer(scene: Scene, index: number, changes: Partial<Scatterer>): Scene {
  return { ...scene, scatterers: changed(scene.scatterers, index, changes) };
}

function changeWall(scene: Scene, index: number, changes: Partial<Wall>): Scene {
  return { ...scene, walls: changed(scene.walls, index, changes) };
}

/** Puts a scatterer, a probe or the target exactly at a point. */
export function putAt(scene: Scene, { kind, index }: Item, point: Point): Scene {
  if (kind === "scatterer") return changeScatterer(scene, index, { x: point[0], y: point[1] });
  if (kind === "target") return { ...scene, target: point };
  return { ...scene, probes: scene.probes.map((old, place) => (place === index ? point : old)) };
}

export function place(scene: Scene, what: Placeable, at: Point, permittivity: Material): Addition {
  const { sizeM, probes, scatterers } = scene;
  if (what === "target") {
    return { scene: { ...scene, target: snapInside(at, sizeM) }, item: { kind: what, index: 0 } };
  }
  if (what === "probe") {
    const item: Item = { kind: what, index: probes.length };
    return { scene: { ...scene, probes: [...probes, snapInside(at, sizeM)] }, item };
  }
  const radiusM = snap(sizeM / 40, sizeM);
  const [x, y] = snapInside(at, sizeM, radiusM);
  return {
    scene: { ...scene, scatterers: [...scatterers, { x, y, radiusM, shape: what, permittivity }] },
    item: { kind: "scatterer", index: scatterers.length },
  };
}

/** Null if the ends are at one place. */
export function addWall(
  scene: Scene,
  ends: readonly [Point, Point],
  permittivity: Material,
): Addition | null {
  const { sizeM, walls } = scene;
  const [from, to] = [snapInside(ends[0], sizeM), snapInside(ends[1], sizeM)];
  if (distance(from, to) === 0) return null;
  const wall = { from, to, thicknessM: snap(sizeM / 80, sizeM), permittivity };
  return {
    scene: { ...scene, walls: [...walls, wall] },
    item: { kind: "wall", index: countOf(scene, "wall") },
  };
}

/** The part of a shift that keeps both ends of a wall inside, so that it keeps its length. */
function allowedShift({ from, to }: Wall, shift: Point, axis: 0 | 1, sizeM: number): number {
  const least = -sizeM / 2 - Math.min(from[axis], to[axis]);
  const most = sizeM / 2 - Math.max(from[axis], to[axis]);
  return least > most ? 0 : clamp(snap(shift[axis], sizeM), least, most);
}

export function moveBy(scene: Scene, item: Item, shift: Point): Scene {
  const { sizeM } = scene;
  const wall = wallOf(scene, item);
  if (wall) {
    const [dx, dy] = [allowedShift(wall, shift, 0, sizeM), allowedShift(wall, shift, 1, sizeM)];
    // A sum near 0 keeps the rounding error of its larger terms.
    const sum = (at: number, by: number) => tidy(Number((at + by).toFixed(9)));
    const moved = ([x, y]: Point): Point => [sum(x, dx), sum(y, dy)];
    return changeWall(scene, item.index, { from: moved(wall.from), to: moved(wall.to) });
  }
  const [x, y] = centreOf(scene, item);
  const marginM = scattererOf(scene, item)?.radiusM;
  return putAt(scene, item, snapInside([x + shift[0], y + shift[1]], sizeM, marginM));
}

/** A wall's end stays where it is if the move would leave the wall with no length. */
export function moveWallEnd(scene: Scene, index: number, end: "from" | "to", at: Point): Scene {
  const other = scene.walls[index]?.[end === "from" ? "to" : "from"];
  if (!other || distance(other, at) === 0) return scene;
  return changeWall(scene, index, { [end]: at });
}

/** A scatterer's radius or a wall's thickness. Markers have no size. */
export function sizeOf(scene: Scene, item: Item): number | undefined {
  return scattererOf(scene, item)?.radiusM ?? wallOf(scene, item)?.thicknessM;
}

/** The sizes that an item can take where it stands. */
export function sizeRange(scene: Scene, item: Item): { min: number; max: number } {
  const min = stepOf(scene.sizeM);
  if (item.kind === "wall") return { min, max: scene.sizeM / 4 };
  const [x, y] = centreOf(scene, item);
  return { min, max: Math.max(min, tidy(scene.sizeM / 2 - Math.max(Math.abs(x), Math.abs(y)))) };
}

export function withSize(scene: Scene, { kind, index }: Item, lengthM: number): Scene {
  if (kind === "scatterer") return changeScatterer(scene, index, { radiusM: lengthM });
  return kind === "wall" ? changeWall(scene, index, { thicknessM: lengthM }) : scene;
}

/** Gives an item the nearest round size that fits. */
export function resize(scene: Scene, item: Item, lengthM: number): Scene {
  const { min, max } = sizeRange(scene, item);
  return withSize(scene, item, clamp(snap(lengthM, scene.sizeM), min, max));
}

export function withMaterial(scene: Scene, { kind, index }: Item, permittivity: Material): Scene {
  if (kind === "scatterer") return changeScatterer(scene, index, { permittivity });
  return kind === "wall" ? changeWall(scene, index, { permittivity }) : scene;
}

export function remove(scene: Scene, { kind, index }: Item): Scene {
  const stays = (_: unknown, place: number) => place !== index;
  if (kind === "scatterer") return { ...scene, scatterers: scene.scatterers.filter(stays) };
  if (kind === "wall") return { ...scene, walls: scene.walls.filter(stays) };
  if (kind === "probe") return { ...scene, probes: scene.probes.filter(stays) };
  return { ...scene, target: null };
}
