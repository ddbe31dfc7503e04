import { COURANT } from "../../fdtd/grid.ts";
import type { Point } from "../../fdtd/scene.ts";
import { add, magnitude, multiply, reciprocal, scale, ZERO } from "../../scattering/complex.ts";
import { frequenciesOf, speedAlongAxis, transformAt, type Band } from "./band.ts";

/** Farther from the carrier, the pulse is too weak to divide by twice. */
const DEVIATIONS = 4;

/** How many steps light takes from the source to a point. */
export function stepsTo({ grid }: Band, [x, y]: Point): number {
  return Math.hypot(x, y) / (COURANT * grid.cellM);
}

/** The last step of a probe's record that bears on its gain. */
export function lastStepAt(band: Band, probe: Point): number {
  const upperSideSpeed = speedAlongAxis(band.carrierTurn + 1 / band.spread);
  return Math.ceil(band.lag + stepsTo(band, probe) / upperSideSpeed);
}

/** g = |Σ w(f) (E(f) / E_free(f))²|², from a probe's records up to `lastStepAt`. */
export function twoWayGain(
  band: Band,
  probe: Point,
  total: Float32Array,
  free: Float32Array,
): number {
  // Squaring doubles the delays in a record, which is silent until light arrives.
  const periodSteps = 2 * (total.length - stepsTo(band, probe));
  let sum = ZERO;
  for (const { turn, weight } of frequenciesOf(band, periodSteps, DEVIATIONS)) {
    const ratio = multiply(transformAt(total, turn), reciprocal(transformAt(free, turn)));
    sum = add(sum, scale(multiply(ratio, ratio), weight));
  }
  return magnitude(sum) ** 2;
}
