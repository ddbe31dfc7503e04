import { expect, test } from "vitest";
import { readReference } from "../../../../fixtures/reference.ts";
import { runToEnd } from "../../math/steps.ts";
import { readPlan } from "../../plan/plan.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { resolveSurvey } from "../site/survey-input.ts";
import { planResult } from "./plan-result.ts";

function resultOf(scenario, plan, points) {
  const survey = points ? resolveSurvey(points, {}) : null;
  const request = {
    scenario: resolveScenario(scenario),
    plan: readPlan(plan),
    survey,
    window: null,
  };
  return runToEnd(planResult(request));
}

test.each(readReference("plans"))("plans.json, case %#", (reference) => {
  const { places } = resultOf(reference.scenario, reference.plan, reference.points);
  const numbersOf = (list) => list.flatMap(({ value, byRadar }) => [value, ...byRadar]);
  const found = numbersOf(places);
  const expected = numbersOf(reference.expect.places);
  expect(found).toHaveLength(expected.length);
  expected.forEach((value, at) => {
    expect(Math.abs(found[at] - value), `number ${at}`).toBeLessThan(reference.tolerance);
  });
});

const LOUD = { txPowerDbm: 90, farFieldM: 0.1 };
const AT_ORIGIN = [{ x: 0, y: 0, headingDeg: 0 }];

test("a zone's share and a fence's longest gap are those of the geometry", () => {
  const scenario = { ...LOUD, maxRangeM: 10 };
  const square = {
    area: [
      [0, 0],
      [20, 0],
      [20, 20],
      [0, 20],
    ],
  };
  const { coveredShare, longestGapM } = resultOf(scenario, { radars: AT_ORIGIN, zone: square });
  expect(coveredShare).toBeCloseTo(Math.PI / 16, 2.5);
  expect(longestGapM).toBeNull();

  // The gap of a closed fence runs through its first point.
  const ring = {
    line: [
      [20, 20],
      [0, 20],
      [0, 0],
      [20, 0],
      [20, 20],
    ],
  };
  const fence = resultOf(scenario, { radars: AT_ORIGIN, zone: ring });
  expect(fence.coveredShare).toBeCloseTo(19.8 / 80, 3);
  expect(fence.longestGapM).toBeCloseTo(60, 1);
  expect(resultOf(scenario, { radars: AT_ORIGIN }).coveredShare).toBeNull();
});

test("a CFAR that fires on a scatterer gives a value there, but no coverage", () => {
  const scenario = { ...LOUD, metric: "pd", detector: "caCfar", bandwidthHz: 1.5e8 };
  const plan = {
    radars: AT_ORIGIN,
    places: [[10, 0]],
    zone: {
      line: [
        [9.8, 0],
        [10.2, 0],
      ],
    },
  };
  const { places, coveredShare } = resultOf(scenario, plan, [[0, 10]]);
  expect(places[0].value).toBeGreaterThan(0.99);
  expect(places[0].falseAlarmRates[0]).toBeGreaterThan(0.9);
  expect(coveredShare).toBe(0);
  expect(resultOf(scenario, plan).coveredShare).toBe(1);
});
