import { SCENE_LIMITS, type Point, type Scene } from "../../../../core/fdtd/scene.ts";
import { moveWallEnd, putAt, sizeOf, sizeRange, withMaterial, withSize } from "./edits.ts";
import { centreOf, materialOf, scattererOf, wallOf, type Item } from "./items.ts";

/** One number of an item that can be typed. */
export interface Property {
  key: string;
  label: string;
  unit: "m" | "number";
  value: number;
  min: number;
  max: number;
  edit: (value: number) => Scene;
}

function positionOf(scene: Scene, item: Item): Property[] {
  const range = { unit: "m", min: -scene.sizeM / 2, max: scene.sizeM / 2 } as const;
  const pair = (
    key: string,
    label: string,
    [x, y]: Point,
    put: (at: Point) => Scene,
  ): Property[] => [
    { ...range, key: `${key}x`, label: `${label} x`, value: x, edit: (to) => put([to, y]) },
    { ...range, key: `${key}y`, label: `${label} y`, value: y, edit: (to) => put([x, to]) },
  ];
  const wall = wallOf(scene, item);
  if (!wall) return pair("", "Position", centreOf(scene, item), (at) => putAt(scene, item, at));
  return [
    ...pair("from.", "Start", wall.from, (at) => moveWallEnd(scene, item.index, "from", at)),
    ...pair("to.", "End", wall.to, (at) => moveWallEnd(scene, item.index, "to", at)),
  ];
}

function extentOf(scene: Scene, item: Item): Property[] {
  const size = sizeOf(scene, item);
  if (size === undefined) return [];
  const shape = scattererOf(scene, item)?.shape ?? "wall";
  // A square is stored by half of its side.
  const scale = shape === "square" ? 2 : 1;
  const { min, max } = sizeRange(scene, item);
  return [
    {
      key: "size",
      label: { circle: "Radius", square: "Side", wall: "Thickness" }[shape],
      unit: "m",
      value: scale * size,
      min: scale * Math.min(min, size),
      max: scale * Math.max(max, size),
      edit: (to) => withSize(scene, item, to / scale),
    },
  ];
}

/** An item's position and size. */
export function geometryOf(scene: Scene, item: Item): Property[] {
  return [...positionOf(scene, item), ...extentOf(scene, item)];
}

/** Null for all but dielectrics. */
export function permittivityOf(scene: Scene, item: Item): Property | null {
  const value = materialOf(scene, item);
  if (typeof value !== "number") return null;
  const edit = (to: number) => withMaterial(scene, item, to);
  const label = "Relative permittivity";
  return { ...SCENE_LIMITS.permittivity, key: "permittivity", label, unit: "number", value, edit };
}
