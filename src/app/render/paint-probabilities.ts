import { interpolateViridis } from "d3-scale-chromatic";
import { TOO_COSTLY, type ProbabilityGrid } from "../../tasks/heat-map/grid.ts";

/** Viridis: its lightness rises evenly, so it reads in grey and with any colour blindness. */
export const probabilityColour = interpolateViridis;
export const TOO_COSTLY_COLOUR = "#8b919c";

/** Packs `#rrggbb` as a canvas stores it. */
function pack(colour: string): number {
  const channels = [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
  return new Uint32Array(Uint8Array.of(...channels, 255).buffer)[0]!;
}

const LAST_COLOUR = 255;
const COLOURS = Uint32Array.from({ length: LAST_COLOUR + 1 }, (_, index) =>
  pack(probabilityColour(index / LAST_COLOUR)),
);
export const probabilityPixel = (value: number) => COLOURS[Math.round(value * LAST_COLOUR)]!;

const GREY = pack(TOO_COSTLY_COLOUR);
const CLEAR = 0;

/** Blends the four points around a place, or takes the nearest where one of them is a gap. */
function valueBetween({ size, values }: ProbabilityGrid, column: number, row: number): number {
  const left = Math.min(Math.floor(column), size - 2);
  const bottom = Math.min(Math.floor(row), size - 2);
  const below = bottom * size + left;
  const above = below + size;
  if (Math.min(values[below]!, values[below + 1]!, values[above]!, values[above + 1]!) < 0)
    return values[Math.round(row) * size + Math.round(column)]!;
  const lower = values[below]! + (values[below + 1]! - values[below]!) * (column - left);
  const upper = values[above]! + (values[above + 1]! - values[above]!) * (column - left);
  return lower + (upper - lower) * (row - bottom);
}

/**
 * Paints a grid on a square of pixels, with +y up and the corner pixels on its corner points.
 * Points that are not accepted stay clear.
 */
export function paintProbabilities(grid: ProbabilityGrid, pixels: Uint32Array): void {
  const side = Math.sqrt(pixels.length);
  const stride = (grid.size - 1) / (side - 1);
  for (let row = 0; row < side; row++) {
    const to = (side - 1 - row) * side;
    for (let column = 0; column < side; column++) {
      const value = valueBetween(grid, column * stride, row * stride);
      if (value >= 0) pixels[to + column] = probabilityPixel(value);
      else pixels[to + column] = value === TOO_COSTLY ? GREY : CLEAR;
    }
  }
}
