import { expect, test } from "vitest";
import { forScenarios, sliderScenario } from "../../../../fixtures/any-scenario.ts";
import { hasFormula } from "../../scenario/model-options.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { coverageBounds } from "./bounds.ts";
import { coverageOf } from "./coverage.ts";

test("the bounds hold P_DC wherever a formula can check them", () => {
  forScenarios(sliderScenario.filter(hasFormula), 150, (scenario) => {
    const { low, high } = coverageBounds(scenario);
    const pdc = coverageOf(scenario);
    expect(low).toBeLessThanOrEqual(pdc + 1e-6);
    expect(high).toBeGreaterThanOrEqual(pdc - 1e-6);
  });
});

test("they settle faint clutter and a crowd", () => {
  const boundsOf = (given) =>
    coverageBounds(resolveScenario({ targetModel: "swerling0", clusterSize: 5, ...given }));
  expect(boundsOf({ clutterSuppressionDb: 50 }).low).toBeGreaterThan(0.999);
  expect(boundsOf({ clutterDensityPerM2: 10 }).high).toBeLessThan(0.001);
});
