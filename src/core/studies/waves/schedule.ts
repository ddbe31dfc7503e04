import { COURANT, type Grid } from "../../fdtd/grid.ts";

/** Ratios have settled when none has moved by more than `TOLERANCE` over `WINDOW_PERIODS`. */
export const TOLERANCE = 0.005;
export const WINDOW_PERIODS = 20;

/** The source rises so slowly that a ratio cannot swing out and back between two readings. */
const READINGS_PER_WINDOW = 8;

/** Follows a set of ratios through the last window of evenly spaced readings. */
export class SettlingWatch {
  readonly #readings: number[][] = [];

  /** Adds a reading, and gives the largest swing of any ratio; Infinity until a window is full. */
  add(ratios: number[]): number {
    this.#readings.push(ratios);
    if (this.#readings.length <= READINGS_PER_WINDOW) return Infinity;
    const swing = ratios.reduce((largest, _, index) => {
      const history = this.#readings.map((reading) => reading[index]!);
      return Math.max(largest, Math.max(...history) - Math.min(...history));
    }, 0);
    this.#readings.shift();
    return swing;
  }
}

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
  /** By now the wave has reached every place to which its way is fairly straight. */
  crossed: number;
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
    crossed: Math.ceil(firstReading / 2),
    firstReading,
    betweenReadings,
    earliestEnd,
    cap: Math.ceil(earliestEnd + Math.max(affordable, CAP_ROUND_TRIPS * 2 * crossing)),
    slice: sliceSteps({ cells }),
  };
}
