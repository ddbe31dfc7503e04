import type { Pen } from "./types.ts";

const PIN_DASHES = ["11 4", "4 3", "10 3 2 3", "1.5 3"];

/** The current scenario's line is solid, so every pin's is dashed, each in its own way. */
export function pinPen(index: number): Pen {
  const slot = index % PIN_DASHES.length;
  return { colour: `var(--color-pin-${slot + 1})`, dash: PIN_DASHES[slot] };
}

const DASHES = [undefined, "7 4", "2 3.5", "9 3.5 2 3.5"];

/** Series differ in dash as well as colour, so that they survive grey print and colour blindness. */
export function seriesPen(index: number): Pen {
  const slot = index % DASHES.length;
  return { colour: `var(--color-series-${slot + 1})`, dash: DASHES[slot] };
}

/** For a line that others are compared with. */
export const REFERENCE_PEN: Pen = { colour: "var(--color-muted)", dash: "4 4" };
