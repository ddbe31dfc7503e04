import { expect, test } from "vitest";
import { LEVEL_COLOURS, WAVE_COLOURS } from "./colour-tables.ts";
import { LEVEL_RANGE_DB, paintLevels } from "./paint-levels.ts";
import { paintWave, WAVE_FULL_SCALE } from "./paint-wave.ts";

const WAVENUMBER = (2 * Math.PI * 1e9) / 299_792_458;
const freeSpace = (rangeM) => Math.sqrt(2 / (Math.PI * WAVENUMBER * rangeM));

function levelColour(magnitude) {
  const pixels = new Uint32Array(1);
  paintLevels({ size: 1, sizeM: 1, values: Float32Array.of(magnitude) }, pixels);
  return pixels[0];
}

test("a level takes the colour that the colour bar gives it, to within one step", () => {
  const { min, max } = LEVEL_RANGE_DB;
  for (let levelDb = min; levelDb <= max; levelDb += 0.37) {
    const nearest = Math.round(((levelDb - min) / (max - min)) * (LEVEL_COLOURS.length - 1));
    const neighbours = [...LEVEL_COLOURS.subarray(Math.max(0, nearest - 1), nearest + 2)];
    expect(neighbours).toContain(levelColour(freeSpace(1) * 10 ** (levelDb / 20)));
  }
});

test("levels beyond the scale take its end colours", () => {
  expect(levelColour(0)).toBe(LEVEL_COLOURS[0]);
  expect(levelColour(1e9)).toBe(LEVEL_COLOURS.at(-1));
});

test("the lowest row is painted at the bottom, and padding between rows is skipped", () => {
  const samples = { size: 2, sizeM: 2, stride: 3, values: Float32Array.of(9, 0, 9, 0, 0, 9) };
  const pixels = new Uint32Array(4);
  const brightIn = (colours) => [...pixels].map((pixel) => pixel === colours.at(-1));
  paintLevels(samples, pixels);
  expect(brightIn(LEVEL_COLOURS)).toEqual([false, false, true, false]);
  paintWave(samples, WAVE_COLOURS.light, pixels);
  expect(brightIn(WAVE_COLOURS.light)).toEqual([false, false, true, false]);
});

test.each([-1, 0, 0.6, 1])("%d of full scale has one colour at every range", (share) => {
  const size = 21;
  const values = new Float32Array(size * size).map((_, cell) => {
    const rangeM = Math.hypot((cell % size) - 10, Math.floor(cell / size) - 10);
    return share * WAVE_FULL_SCALE * freeSpace(Math.max(1, rangeM));
  });
  const pixels = new Uint32Array(size * size);
  const colours = WAVE_COLOURS.dark;
  paintWave({ size, sizeM: size, values }, colours, pixels);
  const expected = colours[Math.round(((share + 1) / 2) * (colours.length - 1))];
  expect(new Set(pixels)).toEqual(new Set([expected]));
});
