import type { Point, Scene } from "../../../../core/fdtd/scene.ts";
import { formatMetres, formatNumber } from "../../../../core/quantity/format.ts";
import {
  centreOf,
  distance,
  gapTo,
  materialOf,
  scattererOf,
  SOURCE,
  wallOf,
  type Item,
} from "./items.ts";

/** The element that takes the field's presses and keys. */
export const SURFACE_ID = "drawing-surface";

export const MATERIALS = { conductor: "Conductor", dielectric: "Dielectric" } as const;

export function nameOf(scene: Scene, item: Item): string {
  if (item.kind === "target") return "Target";
  if (item.kind === "probe") return `Probe ${item.index + 1}`;
  if (item.kind === "wall") return "Wall";
  return scattererOf(scene, item)?.shape === "square" ? "Square" : "Cylinder";
}

export function describePoint([x, y]: Point): string {
  return `x ${formatNumber(x, 4)} m, y ${formatNumber(y, 4)} m`;
}

/** An item's range and size. A body's range is that of its near face, where its echo begins. */
export function measure(scene: Scene, item: Item): string {
  const range = formatMetres(gapTo(scene, item, SOURCE));
  const wall = wallOf(scene, item);
  if (wall) {
    const length = formatMetres(distance(wall.from, wall.to));
    return `near face ${range}, ${length} by ${formatMetres(wall.thicknessM)}`;
  }
  const scatterer = scattererOf(scene, item);
  if (!scatterer) return `range ${range}`;
  const { shape, radiusM } = scatterer;
  const size =
    shape === "square" ? `side ${formatMetres(2 * radiusM)}` : `radius ${formatMetres(radiusM)}`;
  return `near face ${range}, ${size}`;
}

/** An item in full, for a screen reader. */
export function describeItem(scene: Scene, item: Item): string {
  const material = materialOf(scene, item);
  const madeOf = typeof material === "number" ? `permittivity ${material}` : material;
  const parts = [nameOf(scene, item), madeOf, describePoint(centreOf(scene, item))];
  return [...parts, measure(scene, item)].filter(Boolean).join(", ");
}
