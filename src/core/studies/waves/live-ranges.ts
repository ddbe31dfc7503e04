import type { Scene } from "../../fdtd/scene.ts";
import { SPEED_OF_LIGHT } from "../../math/units.ts";
import { clamp } from "../../math/spacing.ts";
import { bandwidthOf } from "../../fdtd/pulse.ts";

const RANGES_PER_CELL = 8;
const MIN_RANGES = 300;
const MAX_RANGES = 900;

export function rangeCellOf(scene: Scene): number {
  return SPEED_OF_LIGHT / (2 * bandwidthOf(scene));
}

export function cornerRangeOf({ sizeM }: Scene): number {
  return sizeM / Math.SQRT2;
}

/** Where the live profile is taken: out to the region's corners, close enough to draw a curve. */
export function liveRanges(scene: Scene): number[] {
  const cornerM = cornerRangeOf(scene);
  const wanted = Math.ceil((RANGES_PER_CELL * cornerM) / rangeCellOf(scene));
  const length = clamp(wanted, MIN_RANGES, MAX_RANGES);
  return Array.from({ length }, (_, index) => (cornerM * (index + 1)) / length);
}
