import { expect, test } from "vitest";
import { resolveScenario } from "../scenario/resolve.ts";
import { rangeCell, scatterersInCell } from "./range-cell.ts";

test("the far field cuts the exact cell, but not the narrow one's area", () => {
  const narrow = rangeCell(resolveScenario({ bandwidthHz: 5e6 }));
  const exact = rangeCell(resolveScenario({ bandwidthHz: 5e6, cellModel: "exact" }));
  expect(exact).toMatchObject({ innerM: 3, clipped: true });
  expect(exact.areaM2).toBeCloseTo(Math.PI * (exact.outerM ** 2 - 9), 9);
  expect(narrow.areaM2).toBeCloseTo(2 * Math.PI * 10 * 29.9792458, 9);
});

test("a thin, distant ring keeps its digits", () => {
  const thin = { targetRangeM: 1e6, bandwidthHz: 1e11 };
  const exact = scatterersInCell(resolveScenario({ ...thin, cellModel: "exact" }));
  expect(exact / scatterersInCell(resolveScenario(thin))).toBeCloseTo(1, 13);
});
