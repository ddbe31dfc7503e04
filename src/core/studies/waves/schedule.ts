import { COURANT, type Grid } from "../../fdtd/grid.ts";
import { READINGS_PER_WINDOW, WINDOW_PERIODS } from "./settling.ts";

/** A faster rise rings the scatterers for longer than it saves; a slower one only delays the end. */
const RISE_PERIODS = 10;

/** On a coarse grid, a rise in fewer steps leaves waves near the lattice's cut-off, which linger. */
const MIN_RISE_STEPS = 140;

/** A line source's wake is gone this soon after the full wave arrives. */
const WAKE_PERIODS = 10;

/**
 * After its earliest end, a run may ring for this many periods or this much work, whichever is
 * less, but always for two more round trips.
 */
const CAP_PERIODS = 1000;
const CAP_CELL_STEPS = 1e11;
const CAP_ROUND_TRIPS = 2;

/** About 10 ms of work. */
const CELL_STEPS_PER_SLICE = 20e6;

/** The moments of a `field` run, in steps. */
export interface Schedule {
  /** By now the source is at full strength. */
  rise: number;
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

export function sliceSteps({ cells }: Pick<Grid, "cells">): number {
  return Math.ceil(CELL_STEPS_PER_SLICE / cells ** 2);
}

export function scheduleOf({ cells, absorberCells, stepsPerPeriod }: Grid): Schedule {
  const crossing = (cells - 2 * absorberCells) / COURANT;
  const rise = Math.max(RISE_PERIODS * stepsPerPeriod, MIN_RISE_STEPS);
  const firstReading = Math.ceil(2 * crossing + rise);
  const betweenReadings = Math.ceil((WINDOW_PERIODS * stepsPerPeriod) / READINGS_PER_WINDOW);
  const earliestEnd = firstReading + READINGS_PER_WINDOW * betweenReadings;
  const affordable = Math.min(CAP_PERIODS * stepsPerPeriod, CAP_CELL_STEPS / cells ** 2);
  return {
    rise,
    freeSpaceEnd: Math.ceil(crossing / Math.SQRT2 + rise + WAKE_PERIODS * stepsPerPeriod),
    firstReading,
    betweenReadings,
    earliestEnd,
    cap: Math.ceil(earliestEnd + Math.max(affordable, CAP_ROUND_TRIPS * 2 * crossing)),
    slice: sliceSteps({ cells }),
  };
}
