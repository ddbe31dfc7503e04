import { expect, test } from "vitest";
import { runToEnd } from "../../core/math/steps.ts";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { detection } from "../../core/studies/detection/detection.ts";
import { speedCurve } from "./speed-curve.ts";

const scenario = resolveScenario({
  metric: "pd",
  detector: "clutterMap",
  pulses: 32,
  clutterSpreadMps: 0.05,
});
const pdAt = (targetSpeedMps) => runToEnd(detection({ ...scenario, targetSpeedMps })).pd;

test("the mirrored points are those of the speeds themselves", () => {
  const { points, blindMps } = runToEnd(speedCurve(scenario));
  const mirrored = points.filter(([speed], index) => speed > blindMps / 2 && index % 7 === 0);
  expect(mirrored.length).toBeGreaterThan(20);
  for (const [speed, pd] of mirrored) expect(pd).toBeCloseTo(pdAt(speed), 5);
  expect(points.find(([speed]) => speed === blindMps)[1]).toBeLessThan(0.5);
});

test("the slowest speed is where P_D reaches the requirement", () => {
  const { slowestMps } = runToEnd(speedCurve(scenario));
  expect(pdAt(0.99 * slowestMps)).toBeLessThan(0.9);
  expect(pdAt(1.01 * slowestMps)).toBeGreaterThan(0.9);
});
