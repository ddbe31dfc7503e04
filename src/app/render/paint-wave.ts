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

/**
 * The colours end at this multiple of the free-space amplitude. At 1, a crest that an echo has
 * strengthened would look like any other.
 */
export const WAVE_FULL_SCALE = 2;

let cached: { size: number; sizeM: number; gains: Float32Array } | undefined;

/** What undoes the 1/√r of spreading at each pixel, so that the wave shows out to the edge. */
function spreadingGains({ size, sizeM }: Samples): Float32Array {
  if (cached?.size === size && cached.sizeM === sizeM) return cached.gains;
  const centre = (size - 1) / 2;
  const gains = new Float32Array(size * size).map((_, pixel) => {
    const distance = Math.hypot((pixel % size) - centre, Math.floor(pixel / size) - centre);
    const rangeM = (Math.max(1, distance) * sizeM) / size;
    return Math.sqrt(rangeM) / (FIELD_AT_ONE_METRE * WAVE_FULL_SCALE);
  });
  cached = { size, sizeM, gains };
  return gains;
}

/** Paints a signed field against the free-space amplitude at each range, with +y up. */
export function paintWave(samples: Samples, colours: ColourTable, pixels: Uint32Array): void {
  const { size, stride = size, values } = samples;
  const gains = spreadingGains(samples);
  const last = colours.length - 1;
  const middle = last / 2;
  for (let row = 0; row < size; row++) {
    const from = row * stride;
    const to = (size - 1 - row) * size;
    for (let column = 0; column < size; column++) {
      const index = (middle * (values[from + column]! * gains[to + column]! + 1) + 0.5) | 0;
      pixels[to + column] = colours[index < 0 ? 0 : index > last ? last : index]!;
    }
  }
}
