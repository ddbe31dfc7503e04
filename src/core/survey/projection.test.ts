import { expect, test } from "vitest";
import { toLongitudeLatitude, toMetres } from "./projection.ts";

test("the inverse projection returns to within a micrometre, anywhere on the Earth", () => {
  for (const latitudeDeg of [-90, -89.9, -33, 0, 32.7, 78, 90]) {
    for (const longitudeDeg of [-180, -97.1, 0, 179.999]) {
      for (const [x, y] of [
        [0, 0],
        [12.5, -40],
        [-130_000, 140_000],
      ]) {
        const origin = { longitudeDeg, latitudeDeg };
        const [east, north] = toMetres(origin, ...toLongitudeLatitude(origin, x, y));
        expect(Math.hypot(east - x, north - y)).toBeLessThan(1e-6);
      }
    }
  }
});

test("a place beyond the flat map has no position", () => {
  const origin = { longitudeDeg: 0, latitudeDeg: 0 };
  expect(toMetres(origin, 3, 0)).toBeNull();
  expect(toLongitudeLatitude(origin, 3e5, 0)).toBeNull();
});
