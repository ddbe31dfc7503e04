/** Ratios have settled when none has moved by more than `TOLERANCE` over `WINDOW_PERIODS`. */
export const TOLERANCE = 0.005;
export const WINDOW_PERIODS = 20;

/** The source rises so slowly that a ratio cannot swing out and back between two readings. */
export const READINGS_PER_WINDOW = 8;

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
