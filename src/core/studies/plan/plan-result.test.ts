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
