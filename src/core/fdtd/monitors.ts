import { CarrierTransform } from "./carrier.ts";
import type { Grid } from "./grid.ts";
import type { Point } from "./scene.ts";
import { assertFinite, type Solver } from "./solver.ts";

/** Fine enough for the fringes of a standing wave on any grid that resolves the wave itself. */
const RING_SPACING_CELLS = 2;
const MIN_RING_POINTS = 32;

/** Points over which the field's power is averaged, as pairs of a column and a row. */
export type Monitor = Float64Array;

export function probeMonitor([x, y]: Point, { centre, cellM }: Grid): Monitor {
  return Float64Array.of(centre + x / cellM, centre + y / cellM);
}

export function ringMonitor(rangeM: number, { centre, cellM }: Grid): Monitor {
  const radius = rangeM / cellM;
  // A multiple of four, so that a quarter turn of the scene changes nothing.
  const perQuarter = Math.ceil((Math.PI * radius) / 2 / RING_SPACING_CELLS);
  const count = Math.max(MIN_RING_POINTS, 4 * perQuarter);
  const points = new Float64Array(2 * count);
  for (let point = 0; point < count; point++) {
    const angle = (2 * Math.PI * (point + 0.5)) / count;
    points[2 * point] = centre + radius * Math.cos(angle);
    points[2 * point + 1] = centre + radius * Math.sin(angle);
  }
  return points;
}

function interpolate(
  field: Float32Array,
  cell: number,
  stride: number,
  dx: number,
  dy: number,
): number {
  const lower = field[cell]! * (1 - dx) + field[cell + 1]! * dx;
  const upper = field[cell + stride]! * (1 - dx) + field[cell + stride + 1]! * dx;
  return lower * (1 - dy) + upper * dy;
}

/** The mean of |E_z|² at the carrier over a monitor's points. */
export function meanPower(solver: Solver, monitor: Monitor): number {
  const { field, previousField, stride } = solver;
  const transform = new CarrierTransform(solver.grid);
  let sum = 0;
  for (let at = 0; at < monitor.length; at += 2) {
    const column = Math.trunc(monitor[at]!);
    const row = Math.trunc(monitor[at + 1]!);
    const dx = monitor[at]! - column;
    const dy = monitor[at + 1]! - row;
    const cell = row * stride + column;
    const now = interpolate(field, cell, stride, dx, dy);
    sum += transform.power(now, interpolate(previousField, cell, stride, dx, dy));
  }
  assertFinite(sum, solver.steps);
  return sum / (monitor.length / 2);
}
