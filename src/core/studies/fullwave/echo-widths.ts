import { weibullExceededBy } from "../../math/random/distributions.ts";
import { clutterScaleM2 } from "../../radar/link-budget.ts";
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
