import { expect, test } from "vitest";
import { runToEnd } from "../../core/math/steps.ts";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { reach } from "./reach.ts";

const reachOf = (input) => runToEnd(reach(resolveScenario({ metric: "pd", ...input })));

test("in noise alone, the greatest range is the radar equation's", () => {
  const clear = { clutterDensityPerM2: 0 };
  const neededDb = 10 * Math.log10(Math.log(1e-6) / Math.log(0.9) - 1);
  const { greatestRangeM, excessRate } = reachOf(clear);
  expect(evaluate({ ...clear, targetRangeM: greatestRangeM }).snrDb).toBeCloseTo(neededDb, 4);
  expect(excessRate).toBeNull();
});

test("the waveform's limit ends it, and no range may pass", () => {
  const limited = reachOf({ clutterDensityPerM2: 0, maxRangeM: 5 });
  expect(limited.greatestRangeM).toBeCloseTo(5, 6);
  expect(limited.isAtLimit).toBe(true);
  expect(reachOf({ txPowerDbm: -60 }).greatestRangeM).toBeNull();
});

test("a range at which a CFAR detects the clutter too is flagged", () => {
  expect(reachOf({ detector: "osCfar" }).excessRate).toBeGreaterThan(1e-5);
});
