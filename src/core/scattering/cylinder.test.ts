import { expect, test } from "vitest";
import { echoWidth } from "../../../fixtures/echo-widths.ts";
import { readReference } from "../../../fixtures/reference.ts";
import { besselOrders, hankelMagnitude } from "../math/bessel.ts";
import { magnitude } from "./complex.ts";
import { fieldRatio, totalField } from "./cylinder.ts";
import { cylinderModes, wavenumber } from "./modes.ts";

const CARRIER_HZ = 1e9;
const k = wavenumber(CARRIER_HZ);

test.each(readReference("cylinders"))("echo widths at a radius of $radiusM m", (reference) => {
  const width = (permittivity) =>
    echoWidth({ radiusM: reference.radiusM, permittivity }, CARRIER_HZ);
  expect(width(7.1) / reference.dielectric).toBeCloseTo(1, 9);
  expect(width("conductor") / reference.conductor).toBeCloseTo(1, 9);
});

test.each([1.5, 7.1, 100, "conductor"])("no mode gains or loses energy in %s", (material) => {
  for (const size of [1e-5, 0.3, 5, 150]) {
    for (const { scattered } of cylinderModes(size, material)) {
      expect(Math.hypot(1 + 2 * scattered.re, 2 * scattered.im)).toBeCloseTo(1, 10);
    }
  }
});

test("a cylinder of air changes nothing, inside or out", () => {
  const cylinder = { x: 1, y: 0.5, radiusM: 0.2, permittivity: 1 };
  for (const place of [
    [2, 1],
    [1.1, 0.45],
    [1, 0.5],
  ]) {
    expect(fieldRatio(cylinder, place, CARRIER_HZ)).toBeCloseTo(1, 8);
  }
});

test("the field vanishes on a conductor and is continuous across a dielectric's surface", () => {
  for (const angle of [0, 1, 2.5, 4]) {
    const at = (distance) => [1 + distance * Math.cos(angle), -0.4 + distance * Math.sin(angle)];
    const ratio = (permittivity, distance) =>
      fieldRatio({ x: 1, y: -0.4, radiusM: 0.15, permittivity }, at(distance), CARRIER_HZ);
    expect(ratio("conductor", 0.15 + 1e-10)).toBeCloseTo(0, 6);
    expect(ratio(7.1, 0.15 + 1e-10)).toBeCloseTo(ratio(7.1, 0.15 - 1e-10), 6);
  }
});

test("the field that returns from far away gives the echo width", () => {
  const cylinder = { x: 0, y: 300, radiusM: 0.06, permittivity: 7.1 };
  const total = totalField(cylinder, [0.01, 0], CARRIER_HZ);
  const { j, y } = besselOrders(k * 0.01, 0);
  const echo = magnitude({ re: total.re - j[0], im: total.im - y[0] });
  const width = (4 / k) * (echo / hankelMagnitude(k * 300) ** 2) ** 2;
  expect(width / echoWidth(cylinder, CARRIER_HZ)).toBeCloseTo(1, 2);
});
