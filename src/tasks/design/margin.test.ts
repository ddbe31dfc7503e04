import { expect, test } from "vitest";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { margin } from "./margin.ts";

const marginOf = (scenario) => runToEnd(margin(resolveScenario(scenario))).marginDb;

test("without clutter, the margin is the SNR to spare over what Swerling 1 needs", () => {
  const scenario = { clutterDensityPerM2: 0, requiredPdc: 0.9 };
  const neededDb = -10 * Math.log10(-Math.log(0.9));
  expect(marginOf(scenario)).toBeCloseTo(evaluate(scenario).snrDb - neededDb, 3);
});

test("a target brighter by a failing design's shortfall just meets the requirement", () => {
  const shortfallDb = -marginOf({ requiredPdc: 0.95 });
  expect(shortfallDb).toBeGreaterThan(0);
  expect(evaluate({ targetRcsM2: 10 ** (shortfallDb / 10) }).pdc).toBeCloseTo(0.95, 5);
});

test("there is no margin where no accepted threshold passes", () => {
  expect(marginOf({ txPowerDbm: -100 })).toBeNull();
});
