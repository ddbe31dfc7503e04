import { expect, test } from "vitest";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { movesFor } from "./sensitivity-moves.ts";

test.each([
  [1, "A half-circle beam"],
  [8, "No back lobe"],
])("with %i steered elements, %s halves the clutter", (steeredElements, name) => {
  const scenario = resolveScenario({ steeredElements });
  const { changes } = movesFor(scenario).find((move) => move.name === name);
  const halved = { ...scenario, clutterDensityPerM2: scenario.clutterDensityPerM2 / 2 };
  expect(evaluate({ ...scenario, ...changes }).pdc).toBeCloseTo(evaluate(halved).pdc, 6);
});
