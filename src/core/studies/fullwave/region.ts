import { gridOf } from "../../fdtd/grid.ts";
import { wavelengthOf, type Scene } from "../../fdtd/scene.ts";
import { weibullExceededBy } from "../../math/random/distributions.ts";
import { clutterScaleM2 } from "../../radar/link-budget.ts";
import { rangeCellWidthM } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";

/** The echo width, in wavelengths, of a conductor of one cell: the faintest that the grid has. */
export const FAINTEST_WAVELENGTHS = 0.2;

/** In two dimensions the clutter's RCS in m² is read as an echo width in m. */
export function medianEchoWidthM(scenario: Scenario): number {
  return clutterScaleM2(scenario) * weibullExceededBy(0.5, scenario.weibullShape);
}

/** The share of scatterers whose echo width is under `widthM`: equation (4). */
export function shareFainterThan(widthM: number, scenario: Scenario): number {
  return -Math.expm1(-((widthM / clutterScaleM2(scenario)) ** scenario.weibullShape));
}

const CELLS_PER_WAVELENGTH = 10;

/** Clutter is drawn this many range cells past the target. From there the filter passes 10⁻¹². */
export const CELLS_PAST_TARGET = 3;

/** Room behind the farthest faces. A larger cylinder loses only its unlit back to the edge. */
const MARGIN_WAVELENGTHS = 2;

/** What one ordinary core gets through in a second, counting the cells that it skips. */
const CELL_STEPS_PER_SECOND = 3e9;

/** What one scene takes. All but `cells` are rough. */
export interface SceneCost {
  /** Along one side of the grid. */
  cells: number;
  steps: number;
  secondsPerScene: number;
}

/** The range of the farthest clutter. */
export function reachM({ targetRangeM, bandwidthHz }: Scenario): number {
  return targetRangeM + CELLS_PAST_TARGET * rangeCellWidthM(bandwidthHz);
}

export function meanScatterers(scenario: Scenario): number {
  const areaM2 = Math.PI * (reachM(scenario) ** 2 - scenario.farFieldM ** 2);
  return scenario.clutterDensityPerM2 * areaM2;
}

/** Every scene of a scenario has this one region, so that they can share a run of free space. */
export function regionOf(
  scenario: Scenario,
): Pick<Scene, "sizeM" | "carrierHz" | "cellsPerWavelength"> {
  return {
    sizeM: 2 * (reachM(scenario) + MARGIN_WAVELENGTHS * wavelengthOf(scenario)),
    carrierHz: scenario.carrierHz,
    cellsPerWavelength: CELLS_PER_WAVELENGTH,
  };
}

export function sceneCost(scenario: Scenario): SceneCost {
  const { cells, stepsPerPeriod } = gridOf(regionOf(scenario));
  const roundTripPeriods = (2 * reachM(scenario)) / wavelengthOf(scenario);
  const pulsePeriods = scenario.carrierHz / scenario.bandwidthHz;
  const steps = Math.ceil((roundTripPeriods + 3 * pulsePeriods) * stepsPerPeriod);
  return { cells, steps, secondsPerScene: (cells ** 2 * steps) / CELL_STEPS_PER_SECOND };
}
