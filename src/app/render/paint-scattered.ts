import type { ColourTable } from "./colour-tables.ts";
import { FIELD_AT_ONE_METRE, type Samples } from "./samples.ts";

/**
 * Paints a scattered field, with +y up. The colours end at the free-space amplitude halfway to the
 * edge, and follow the square root, so that an echo is still seen when it comes home faint.
 */
export function paintScattered(samples: Samples, colours: ColourTable, pixels: Uint32Array): void {
  const { size, sizeM, stride = size, values } = samples;
  const gain = Math.sqrt(sizeM / 4) / FIELD_AT_ONE_METRE;
  const middle = (colours.length - 1) / 2;
  for (let row = 0; row < size; row++) {
    const from = row * stride;
    const to = (size - 1 - row) * size;
    for (let column = 0; column < size; column++) {
      const value = values[from + column]! * gain;
      const depth = middle * Math.sqrt(Math.min(1, Math.abs(value)));
      pixels[to + column] = colours[(middle + (value < 0 ? -depth : depth) + 0.5) | 0]!;
    }
  }
}
