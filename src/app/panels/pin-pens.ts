import type { Pen } from "../plot/chart/types.ts";

const DASHES = ["11 4", "4 3", "10 3 2 3", "1.5 3"];

/** The current scenario's line is solid, so every pin's is dashed, each in its own way. */
export function pinPen(index: number): Pen {
  const slot = index % DASHES.length;
  return { colour: `var(--color-pin-${slot + 1})`, dash: DASHES[slot] };
}
