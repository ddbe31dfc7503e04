import { expect, test } from "vitest";
import { DEFAULT_SCENARIO } from "../../core/scenario/parameters.ts";
import { detect } from "../../core/studies/detection/detect.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { suppressionCurves } from "./suppression-curves.ts";

test("the curves pass through the library's P_D and P_DC", () => {
  const span = { min: 0, max: 50, scale: "linear" } as const;
  const { pd, pdc } = runToEnd(suppressionCurves({ scenario: DEFAULT_SCENARIO, span }));
  const [clutterSuppressionDb, chance] = pd[30];
  expect(chance).toBeCloseTo(detect({ clutterSuppressionDb }).pd, 4);
  expect(pdc[30][1]).toBe(evaluate({ clutterSuppressionDb }).pdc);
});
