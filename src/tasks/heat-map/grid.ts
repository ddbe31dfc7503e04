/** Points along each side of the first map, and of the finest. */
export const COARSEST_SIZE = 6;
export const FINEST_SIZE = 100;

/** How long a worker may spend on one map. */
export const MAP_BUDGET_MS = 10_000;

/** The 95% half-width of a point that has no formula. */
export const MAP_HALF_WIDTH = 0.02;

/** What a grid holds in place of a probability. */
export const NOT_ACCEPTED = -1;
export const TOO_COSTLY = -2;

/** Probabilities at evenly spaced points, edges included, row by row from the bottom left. */
export interface ProbabilityGrid {
  /** Points along each side. */
  size: number;
  values: Float64Array;
  /** The actual false-alarm rate at each point of a map of P_D, or the same mark as its value. */
  rates?: Float64Array;
}

/** A place on a map, as fractions of its width and height from the bottom left. */
export type Place = readonly [across: number, up: number];

export interface Contour {
  level: number;
  lines: Place[][];
}

export function placeOf({ size }: ProbabilityGrid, index: number): Place {
  return [(index % size) / (size - 1), Math.floor(index / size) / (size - 1)];
}

/** The computed point nearest to a place on the map. */
export function nearestPoint(grid: ProbabilityGrid, [across, up]: Place) {
  const last = grid.size - 1;
  const index = Math.round(up * last) * grid.size + Math.round(across * last);
  return {
    place: placeOf(grid, index),
    value: grid.values[index]!,
    rate: grid.rates?.[index] ?? null,
  };
}
