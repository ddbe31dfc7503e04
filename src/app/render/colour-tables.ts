import {
  interpolateBlues,
  interpolateInferno,
  interpolateOranges,
  interpolateRdBu,
} from "d3-scale-chromatic";

/** Opaque pixels from a scale's low end to its high end, each packed as a canvas stores it. */
export type ColourTable = Uint32Array;

type Rgb = readonly number[];

/** Odd, so that a diverging table has one entry for exactly zero. */
const TABLE_LENGTH = 255;

/** A still field on a dark page. */
const NIGHT: Rgb = [13, 17, 26];

/** d3 writes some of its scales as `#rrggbb` and the others as `rgb(r, g, b)`. */
function parseColour(text: string): Rgb {
  return text.startsWith("#")
    ? text.match(/[0-9a-f]{2}/g)!.map((pair) => parseInt(pair, 16))
    : text.match(/\d+/g)!.map(Number);
}

function tabulate(colourAt: (fraction: number) => Rgb): ColourTable {
  const bytes = new Uint8ClampedArray(4 * TABLE_LENGTH);
  for (let index = 0; index < TABLE_LENGTH; index++) {
    bytes.set([...colourAt(index / (TABLE_LENGTH - 1)), 255], 4 * index);
  }
  return new Uint32Array(bytes.buffer);
}

/** Blue and orange that glow out of a dark centre, where a white one would glare. */
function glowAt(fraction: number): Rgb {
  // A linear rise would leave the free-space wave, at half of the scale, too dim.
  const strength = Math.abs(2 * fraction - 1) ** 0.7;
  const hue = fraction < 0.5 ? interpolateBlues : interpolateOranges;
  const glow = parseColour(hue(0.85 - 0.5 * strength));
  return NIGHT.map((dark, channel) => dark + (glow[channel]! - dark) * strength);
}

/** For a signed field: troughs are blue and crests are warm, and zero fades into the page. */
export const WAVE_COLOURS = {
  light: tabulate((fraction) => parseColour(interpolateRdBu(0.96 - 0.92 * fraction))),
  dark: tabulate(glowAt),
};

/** For a level in decibels: lightness rises with the level, in either theme. */
export const LEVEL_COLOURS = tabulate((fraction) => parseColour(interpolateInferno(fraction)));

/** The table's entries as CSS colours. */
export function cssColours(table: ColourTable): string[] {
  const bytes = new Uint8Array(table.buffer);
  return Array.from(table, (_, index) => `rgb(${bytes.subarray(4 * index, 4 * index + 3).join()})`);
}
