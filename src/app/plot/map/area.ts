import type { Place } from "../../../tasks/heat-map/grid.ts";
import type { Area } from "../viewport.ts";

export type { Area };

/** A map's colours are the same in both themes, so those of what lies on it are too. */
export const MAP_LIGHT = "#ffffff";
export const MAP_DARK = "#161b24";

export function pixelOf(area: Area, [across, up]: Place) {
  return { x: area.x + across * area.width, y: area.y + (1 - up) * area.height };
}

/** Browsers take very long to dash a path that runs far beyond the screen. */
const FARTHEST_SIDES = 10;

export function pathAlong(area: Area, lines: readonly (readonly Place[])[]): string {
  const near = (place: Place) => place.every((fraction) => Math.abs(fraction) < FARTHEST_SIDES);
  const corner = (place: Place, index: number) => {
    const { x, y } = pixelOf(area, place);
    return `${index === 0 ? "M" : "L"}${x.toFixed(1)},${y.toFixed(1)}`;
  };
  return lines.flatMap((line) => line.filter(near).map(corner)).join("");
}
