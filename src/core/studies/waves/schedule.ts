import { COURANT, type Grid } from "../../fdtd/grid.ts";
import { READINGS_PER_WINDOW, WINDOW_PERIODS } from "./settling.ts";

/** A faster rise rings the scatterers for longer than it saves; a slower one only delays the end. */
export const RISE_PERIODS = 20;

/** A line source's wake is gone this soon after the full wave arrives. */
const WAKE_PERIODS = 4;

/** A run may go on this long after the wave has come back, or for this many more round trips. */
const CAP_PERIODS = 2000;
const CAP_ROUND_TRIPS = 8;

/** About 10 ms of work. */
const CELL_STEPS_PER_SLICE = 25e6;

/** The moments of a `field` run, in steps. */
export interface Schedule {
  /** By now the wave in free space is steady in the farthest corner. */
  freeSpaceEnd: number;
  /** By now the wave has crossed the region and come back. */
  firstReading: number;
  betweenReadings: number;
  /** The soonest that a scene can count as settled. */
  earliestEnd: number;
  cap: number;
  /** How many steps to take between pauses. */
  slice: number;
}

export function scheduleOf({ cells, absorberCells, stepsPerPeriod }: Grid): Schedule {
  const crossing = (cells - 2 * absorberCells) / COURANT;
  const rise = RISE_PERIODS * stepsPerPeriod;
  const firstReading = Math.ceil(2 * crossing + rise);
  const betweenReadings = Math.ceil((WINDOW_PERIODS * stepsPerPeriod) / READINGS_PER_WINDOW);
  const patience = Math.max(CAP_PERIODS * stepsPerPeriod, CAP_ROUND_TRIPS * 2 * crossing);
  return {
    freeSpaceEnd: Math.ceil(crossing / Math.SQRT2 + rise + WAKE_PERIODS * stepsPerPeriod),
    firstReading,
    betweenReadings,
    earliestEnd: firstReading + READINGS_PER_WINDOW * betweenReadings,
    cap: Math.ceil(firstReading + patience),
    slice: Math.ceil(CELL_STEPS_PER_SLICE / cells ** 2),
  };
}
