import { expect, test } from "vitest";
import { RINGS_M } from "../figures/hybrid/paper-setup.ts";
import { fittedExponent, freeSpacePathGain } from "./path-gain-fit.ts";

const ringsOf = (gain) => RINGS_M.map((rangeM) => ({ rangeM, pathGain: gain(rangeM) }));

test("free space fits q = 1, and a fourth-power law q = 2", () => {
  expect(fittedExponent(ringsOf(freeSpacePathGain))).toBeCloseTo(1, 10);
  expect(fittedExponent(ringsOf((rangeM) => 3e-5 / rangeM ** 4))).toBeCloseTo(2, 10);
});

test("there is no fit without two ranges that the wave reaches", () => {
  expect(fittedExponent([])).toBeNull();
  expect(fittedExponent(ringsOf((rangeM) => (rangeM === 3 ? 1e-5 : 0)))).toBeNull();
});
