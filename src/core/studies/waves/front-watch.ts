import { CarrierTransform } from "../../fdtd/carrier.ts";
import type { Solver } from "../../fdtd/solver.ts";

/** Powers, where free space reads |H₀(kr)|². The gap keeps a cell at either from flickering. */
const DARK = 1e-8;
const LIT = 1e-6;

/** Follows the wave into the places that it is late to reach, such as the far end of a maze. */
export class FrontWatch {
  readonly #solver: Solver;
  readonly #transform: CarrierTransform;
  #dark: number[] = [];
  /** How many cells were dark when the front was last seen to move. */
  #darkBefore: number;
  #movedAt = 0;

  constructor(solver: Solver) {
    this.#solver = solver;
    this.#transform = new CarrierTransform(solver.grid);
    const { cells, absorberCells } = solver.grid;
    const { field, previousField, stride } = solver;
    for (let row = absorberCells; row < cells - absorberCells; row++) {
      for (let column = absorberCells; column < cells - absorberCells; column++) {
        const cell = row * stride + column;
        if (this.#transform.power(field[cell]!, previousField[cell]!) < DARK) this.#dark.push(cell);
      }
    }
    this.#darkBefore = this.#dark.length;
  }

  /** Looks again, and gives the step by which an echo from the last place reached is back. */
  echoStep(): number {
    const { field, previousField, grid, steps } = this.#solver;
    this.#dark = this.#dark.filter(
      (cell) => this.#transform.power(field[cell]!, previousField[cell]!) < LIT,
    );
    // Fewer cells than this are only the nodes of a standing wave, shifting.
    if (this.#darkBefore - this.#dark.length >= (grid.stepsPerPeriod / 2) ** 2) {
      this.#darkBefore = this.#dark.length;
      this.#movedAt = steps;
    }
    return 2 * this.#movedAt;
  }
}
