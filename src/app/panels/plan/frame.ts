import { rangeCell } from "../../../core/radar/range-cell.ts";
import type { Scenario } from "../../../core/scenario/parameters.ts";
import { mapViewport, type Area, type Viewport } from "../../plot/viewport.ts";

/** The picture in SVG units, with the radar at its centre. A zoom is its half-height in metres. */
export const HALF_WIDTH = 250;
export const HALF_HEIGHT = 190;
const AREA = { x: -HALF_WIDTH, y: -HALF_HEIGHT, width: 2 * HALF_WIDTH, height: 2 * HALF_HEIGHT };

/** Multiples of a power of ten that make a zoom, each with the spacing of its range rings. */
const ZOOM_STEPS = [
  { multiple: 1, ringStep: 0.5 },
  { multiple: 2.5, ringStep: 1 },
  { multiple: 5, ringStep: 2 },
  { multiple: 10, ringStep: 5 },
] as const;

/** The view reaches at least this far past the cell, which leaves room to drag the target out. */
const ROOM = 1.2;

/** A cell far deeper than the target's range runs off the picture, or the target would vanish. */
const MAX_TARGET_RANGES = 2;

/** The target stops this share of the way to the picture's edge, so that its handle stays whole. */
const REACH = 0.92;

function stepHolding(rangeM: number): { zoomM: number; ringStepM: number } {
  const decade = 10 ** Math.floor(Math.log10(rangeM));
  const step = ZOOM_STEPS.find(({ multiple }) => multiple * decade >= rangeM) ?? ZOOM_STEPS[3];
  return { zoomM: step.multiple * decade, ringStepM: step.ringStep * decade };
}

export function fittedZoomM(scenario: Scenario): number {
  const { targetRangeM } = scenario;
  const { outerM, widthM } = rangeCell(scenario);
  // A Gaussian cell has all but faded one width past the target.
  const farthestM = Math.min(outerM, targetRangeM + widthM, MAX_TARGET_RANGES * targetRangeM);
  return stepHolding(ROOM * farthestM).zoomM;
}

/** The farthest that the target can stand in the picture. */
export function reachM(zoomM: number): number {
  return (REACH * zoomM * HALF_WIDTH) / HALF_HEIGHT;
}

export function cornerRangeM(zoomM: number): number {
  return (zoomM * Math.hypot(HALF_WIDTH, HALF_HEIGHT)) / HALF_HEIGHT;
}

export function ringRangesM(zoomM: number): number[] {
  const { ringStepM } = stepHolding(zoomM);
  const count = Math.floor(cornerRangeM(zoomM) / ringStepM);
  return Array.from({ length: count }, (_, index) => (index + 1) * ringStepM);
}

export function planViewport(zoomM: number, area: Area = AREA): Viewport {
  return mapViewport(area, 2 * zoomM);
}

export function circlePath(radius: number): string {
  const arc = `A${radius} ${radius} 0 0 0`;
  return `M${radius} 0${arc} ${-radius} 0${arc} ${radius} 0Z`;
}
