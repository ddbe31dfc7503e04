import { expect, test } from "vitest";
import { DEFAULT_SCENARIO } from "../../core/scenario/parameters.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { bandwidthTrade } from "./bandwidth-trade.ts";

const scenario = { ...DEFAULT_SCENARIO, targetRangeM: 50 };
const { here, best, curve } = bandwidthTrade({
  scenario,
  span: { min: 2e7, max: 1e9, scale: "log" },
});

test("the factors multiply to the library's P_DC", () => {
  expect(here.pdc).toBeCloseTo(evaluate(scenario).pdc, 12);
});

test("at 50 m the peak is at 351.5 MHz, where the two factors are equal", () => {
  expect(best.bandwidthHz / 1e6).toBeCloseTo(351.5, 1);
  expect(best.noiseFactor).toBeCloseTo(best.clutterFactor, 12);
  expect(Math.max(...curve.map(({ pdc }) => pdc))).toBeLessThanOrEqual(best.pdc);
});
