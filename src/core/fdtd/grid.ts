import { SPEED_OF_LIGHT } from "../math/units.ts";
import { wavelengthOf, type Scene } from "./scene.ts";

/** Cells that light crosses in a step. Above 1/√2 the field blows up; lower, a run is slower. */
export const COURANT = 0.7;

const ABSORBER_WAVELENGTHS = 2;

/** On a coarse grid two wavelengths are too steep a rise: 8 cells reflect −16 dB. */
const MIN_ABSORBER_CELLS = 20;

/** With fewer, the absorber's strips would share a SIMD vector. */
const MIN_CELLS_TO_EDGE = 4;

/** The square lattice of a scene. Cell (column, row) is centred on ((column, row) − centre) · cellM. */
export interface Grid {
  /** Along one side, absorber included. It is odd, so that the source has a cell of its own. */
  cells: number;
  /** The row, and the column, of the source. */
  centre: number;
  /** How many cells at each end of a row or column belong to the absorber. */
  absorberCells: number;
  cellM: number;
  stepS: number;
  stepsPerPeriod: number;
}

export function gridOf(scene: Pick<Scene, "sizeM" | "carrierHz" | "cellsPerWavelength">): Grid {
  const cellM = wavelengthOf(scene) / scene.cellsPerWavelength;
  const absorberCells = Math.max(
    MIN_ABSORBER_CELLS,
    Math.ceil(ABSORBER_WAVELENGTHS * scene.cellsPerWavelength),
  );
  const toEdge = Math.max(MIN_CELLS_TO_EDGE, Math.floor(scene.sizeM / 2 / cellM));
  const centre = toEdge + absorberCells;
  return {
    cells: 2 * centre + 1,
    centre,
    absorberCells,
    cellM,
    stepS: (COURANT * cellM) / SPEED_OF_LIGHT,
    stepsPerPeriod: scene.cellsPerWavelength / COURANT,
  };
}

/** The kernel steps four cells at a time. */
export const LANES = 4;

export function wholeVectors(cells: number): number {
  return Math.ceil(cells / LANES) * LANES;
}

/** A row is stepped two vectors at a time. The cells that fill it out thicken the absorber. */
export function steppedWidth({ cells }: Grid): number {
  return 2 * wholeVectors(cells / 2);
}
