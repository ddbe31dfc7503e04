import { COURANT, LANES, steppedWidth, type Grid } from "./grid.ts";

/** Conductivity rises as this power of depth. A steeper or a flatter rise reflects more. */
const GRADING = 3;

/** What would return from the wall behind the layer, head on, if the grid were infinitely fine. */
const ROUND_TRIP_AMPLITUDE = 1e-7;

/**
 * The layer stops absorbing below this share of the carrier. At 0 nothing holds back a static
 * field in it, and rounding errors grow without end.
 */
const LOWEST_ABSORBED = 0.05;

/** The decay and gain of the absorber's memories along either axis, laid out for the kernel. */
export function absorberProfile(grid: Grid): Float32Array {
  const { centre, absorberCells, stepsPerPeriod } = grid;
  // The rise starts one cell out, so that no material and no probe touches it.
  const start = centre - absorberCells + 1;
  const thickness = absorberCells - 1;
  const peak = (-Math.log(ROUND_TRIP_AMPLITUDE) * (GRADING + 1) * COURANT) / (2 * thickness);
  const shift = (LOWEST_ABSORBED * 2 * Math.PI) / stepsPerPeriod;

  function ratesAt(position: number): number[] {
    const depth = (Math.abs(position - centre) - start) / thickness;
    if (depth <= 0) return [0, 0];
    const conductivity = peak * Math.min(1, depth) ** GRADING;
    const decay = Math.exp(-conductivity - shift);
    return [decay, (conductivity / (conductivity + shift)) * (decay - 1)];
  }

  const width = steppedWidth(grid);
  const profile = new Float32Array(4 * width);
  for (let cell = 0; cell < width; cell++) {
    const lane = cell % LANES;
    [...ratesAt(cell + 0.5), ...ratesAt(cell)].forEach((rate, vector) => {
      profile[4 * (cell - lane) + vector * LANES + lane] = rate;
    });
  }
  return profile;
}
