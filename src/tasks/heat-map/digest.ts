import { extent } from "d3-array";
import {
  NOT_ACCEPTED,
  placeOf,
  TOO_COSTLY,
  type Contour,
  type Place,
  type ProbabilityGrid,
} from "./grid.ts";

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
