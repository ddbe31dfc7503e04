import { toDecibels } from "../../core/math/units.ts";
import { clamp } from "../../core/math/spacing.ts";
import { LEVEL_COLOURS } from "./colour-tables.ts";
import { FIELD_AT_ONE_METRE, type Samples } from "./samples.ts";

/** The ends of the level scale, in decibels above the free-space field 1 m from the source. */
export const LEVEL_RANGE_DB = { min: -25, max: 5 };

// A float's exponent and leading digits are already a logarithm, so they index the colours
// directly. Six digits of the mantissa resolve 0.14 dB, about one step of the colour table.
const DROPPED_BITS = 17;
const KEY_COUNT = 2 ** (31 - DROPPED_BITS);

function tabulateByLeadingBits(): Uint32Array {
  const middles = Uint32Array.from({ length: KEY_COUNT }, (_, key) => {
    return (key + 0.5) * 2 ** DROPPED_BITS;
  });
  const { min, max } = LEVEL_RANGE_DB;
  return Uint32Array.from(new Float32Array(middles.buffer), (magnitude) => {
    const levelDb = toDecibels((magnitude / FIELD_AT_ONE_METRE) ** 2);
    const fraction = clamp((levelDb - min) / (max - min), 0, 1);
    return LEVEL_COLOURS[Math.round(fraction * (LEVEL_COLOURS.length - 1))] ?? 0;
  });
}

let coloursByLeadingBits: Uint32Array | undefined;

/** Paints magnitudes in decibels, with +y up. */
export function paintLevels({ size, stride = size, values }: Samples, pixels: Uint32Array): void {
  const colours = (coloursByLeadingBits ??= tabulateByLeadingBits());
  const bits = new Uint32Array(values.buffer, values.byteOffset, values.length);
  for (let row = 0; row < size; row++) {
    const from = row * stride;
    const to = (size - 1 - row) * size;
    for (let column = 0; column < size; column++) {
      pixels[to + column] = colours[(bits[from + column]! >>> DROPPED_BITS) & (KEY_COUNT - 1)]!;
    }
  }
}
