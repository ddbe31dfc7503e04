import { expect, test } from "vitest";
import { hankelMagnitude } from "../math/bessel.ts";
import { createLiveField } from "./live.ts";

const SCENE = { sizeM: 3, cellsPerWavelength: 20 };

test("the magnitude decays as the Hankel function, along an axis and a diagonal", async () => {
  const live = await createLiveField(SCENE);
  live.advance(600);
  const magnitude = live.magnitude();
  for (const [right, up] of [
    [10, 0],
    [0, -40],
    [-95, 0],
    [20, 20],
    [-95, 95],
  ]) {
    const exact = hankelMagnitude((2 * Math.PI * Math.hypot(right, up)) / 20);
    const found = magnitude[(live.centre + up) * live.stride + live.centre + right];
    // The lattice's amplitude varies with direction by ±(kh)²/21, which is 0.47% here.
    expect(Math.abs(found / exact - 1)).toBeLessThan(0.01);
  }
  live.dispose();
});

test("the wave travels at the speed of light", async () => {
  const live = await createLiveField({ sizeM: 10 });
  live.advance(200);
  const row = live.field.subarray(live.centre * live.stride);
  const front = row.subarray(0, live.cells).findLastIndex((value) => Math.abs(value) > 1e-4);
  const travelledM = (front - live.centre) * live.cellM;
  expect(travelledM / live.timeS / 299_792_458).toBeCloseTo(1, 1);
  live.dispose();
});

test("a reset replays the same field, whatever else runs meanwhile", async () => {
  const live = await createLiveField(SCENE);
  live.advance(75);
  const first = live.field.slice();
  live.reset();
  expect(live.steps).toBe(0);

  live.advance(75);
  const other = await createLiveField({ sizeM: 12 });
  other.advance(50);
  other.dispose();
  expect(live.field.every((value, cell) => value === first[cell])).toBe(true);
  live.dispose();
});
