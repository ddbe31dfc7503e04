import { extent } from "d3-array";
import { contours } from "d3-contour";
import {
  NOT_ACCEPTED,
  placeOf,
  TOO_COSTLY,
  type Contour,
  type Place,
  type ProbabilityGrid,
} from "./grid.ts";

function isKnown({ size, values }: ProbabilityGrid, column: number, row: number): boolean {
  return column >= 0 && column < size && (values[row * size + column] ?? -1) >= 0;
}

/** d3 closes its rings round the grid's edge and round gaps, where no level is crossed. */
function openRing(grid: ProbabilityGrid, ring: number[][]): Place[][] {
  const lines: Place[][] = [[]];
  for (const [x, y] of ring) {
    // d3 puts each value in the middle of a unit square.
    const [column, row] = [x! - 0.5, y! - 0.5];
    const isCrossing =
      isKnown(grid, Math.floor(column), Math.floor(row)) &&
      isKnown(grid, Math.ceil(column), Math.ceil(row));
    if (isCrossing) lines.at(-1)!.push([column / (grid.size - 1), row / (grid.size - 1)]);
    else lines.push([]);
  }
  // A ring ends where it began, so its last piece runs on into its first.
  if (lines.length > 1) lines[0] = [...lines.pop()!.slice(0, -1), ...lines[0]!];
  return lines.filter((line) => line.length > 1);
}

/** The lines along which a grid crosses a level. They stop at its edges and its gaps. */
export function contourOf(grid: ProbabilityGrid, level: number): Contour {
  const { coordinates } = contours()
    .size([grid.size, grid.size])
    .contour(grid.values as unknown as number[], level);
  return { level, lines: coordinates.flat().flatMap((ring) => openRing(grid, ring)) };
}

type Extent = readonly [from: number, to: number];

/** What a sentence about a map needs. */
export interface MapDigest {
  best: { place: Place; value: number } | null;
  /** The share of the computed points that meet the requirement, and the box that holds them. */
  met: { share: number; across: Extent; up: Extent } | null;
  hasNotAccepted: boolean;
  hasTooCostly: boolean;
}

export function digestOf(grid: ProbabilityGrid, required: Contour): MapDigest {
  const { values } = grid;
  const meeting: Place[] = [];
  let [computed, bestIndex] = [0, 0];
  values.forEach((value, index) => {
    if (value >= 0) computed++;
    if (value >= required.level) meeting.push(placeOf(grid, index));
    if (value > values[bestIndex]!) bestIndex = index;
  });

  const region = meeting.concat(...required.lines);
  const extentAlong = (side: 0 | 1) => extent(region, (place) => place[side]) as Extent;
  const share = meeting.length / computed;
  return {
    best: computed > 0 ? { place: placeOf(grid, bestIndex), value: values[bestIndex]! } : null,
    met: meeting.length > 0 ? { share, across: extentAlong(0), up: extentAlong(1) } : null,
    hasNotAccepted: values.includes(NOT_ACCEPTED),
    hasTooCostly: values.includes(TOO_COSTLY),
  };
}
