import { expect, test } from "vitest";
import { echoWidth, printedRcs } from "../../../fixtures/echo-widths.ts";
import { readReference } from "../../../fixtures/reference.ts";
import { evenlySpaced } from "../math/spacing.ts";
import { radiusForRcs } from "./equation-29.ts";

const CARRIER_HZ = 1e9;

test.each(readReference("cylinders"))("(29) at a radius of $radiusM m", (reference) => {
  expect(printedRcs(reference.radiusM, 7.1, CARRIER_HZ) / reference.equation29).toBeCloseTo(1, 9);
});

test("0.8 m gives a radius of 6.1 cm, whose true echo width is 0.571 m", () => {
  const radiusM = radiusForRcs(0.8, 7.1, CARRIER_HZ);
  expect(radiusM).toBeCloseTo(0.061, 3);
  expect(echoWidth({ radiusM, permittivity: 7.1 }, CARRIER_HZ)).toBeCloseTo(0.571, 3);
});

test.each([1, 7.1, 100])("the table inverts (29) at a permittivity of %d", (permittivity) => {
  for (const rcs of evenlySpaced({ min: 0.03, max: 300, scale: "log" }, 60)) {
    const radiusM = radiusForRcs(rcs, permittivity, CARRIER_HZ);
    const error = printedRcs(radiusM, permittivity, CARRIER_HZ) / rcs - 1;
    expect(Math.abs(error)).toBeLessThan(1e-4);
  }
});

test("the radius is positive, finite and never falls, from no echo to a huge one", () => {
  const echoes = [0, ...evenlySpaced({ min: 1e-12, max: 1e12, scale: "log" }, 5000)];
  const radii = echoes.map((rcs) => radiusForRcs(rcs, 7.1, CARRIER_HZ));
  expect(radii[0]).toBeGreaterThan(0);
  expect(radii.every(Number.isFinite)).toBe(true);
  expect(radii).toEqual([...radii].sort((a, b) => a - b));
});
