import type { Grid } from "./grid.ts";
import type { Solver, Waveform } from "./solver.ts";

/**
 * A sine at the carrier, turned on smoothly over `riseSteps`. The slower it rises, the less it
 * rings the scatterers at other frequencies.
 */
export function continuousWave({ stepsPerPeriod }: Grid, riseSteps: number): Waveform {
  return (step) => {
    const periods = step / stepsPerPeriod;
    const risen = Math.min(1, step / riseSteps);
    const envelope = risen - Math.sin(2 * Math.PI * risen) / (2 * Math.PI);
    return envelope * Math.sin(2 * Math.PI * periods);
  };
}

/**
 * The transform at the carrier, of a field that holds no other frequency. Two steps fix it: if
 * E = Re A now and Re(A e^(−iθ)) a step ago, then Im A = (E⁻ − E cos θ) / sin θ.
 */
export class CarrierTransform {
  readonly #cosine: number;
  readonly #cosecant: number;

  constructor({ stepsPerPeriod }: Grid) {
    const turn = (2 * Math.PI) / stepsPerPeriod;
    this.#cosine = Math.cos(turn);
    this.#cosecant = 1 / Math.sin(turn);
  }

  /** |A|². */
  power(now: number, before: number): number {
    const imaginary = (before - now * this.#cosine) * this.#cosecant;
    return now * now + imaginary * imaginary;
  }
}

/** Writes |E_z| at the carrier for every cell, laid out like the solver's field. */
export function writeMagnitude(
  { grid, field, previousField }: Solver,
  magnitude: Float32Array,
): void {
  const transform = new CarrierTransform(grid);
  for (let cell = 0; cell < field.length; cell++) {
    magnitude[cell] = Math.sqrt(transform.power(field[cell]!, previousField[cell]!));
  }
}
