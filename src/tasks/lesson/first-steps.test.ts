import { expect, test } from "vitest";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { echoLooks } from "./echo-looks.ts";
import { manyLayouts } from "./many-layouts.ts";
import { powerCurve } from "./power-curve.ts";

test("twice the range leaves a sixteenth of the echo", () => {
  const scenario = resolveScenario({ targetRangeM: 40, thresholdRatio: 4, clutterDensityPerM2: 0 });
  const { snr, pdc, twiceAsFar } = echoLooks({ scenario, seed: 1 });
  expect(snr / twiceAsFar.snr).toBeCloseTo(16, 9);
  expect(pdc).toBeCloseTo(Math.exp(-4 / snr), 12);
});

test.each([0.001, 0.02, 0.1])("layouts at %f per m² settle on Theorem 1", (density) => {
  const scenario = resolveScenario({ clutterDensityPerM2: density });
  const { layouts, seen } = runToEnd(manyLayouts({ scenario, seed: 1, layouts: 1e4 })).shares.at(
    -1,
  );
  const { pdc } = evaluate(scenario);
  expect(layouts).toBe(1e4);
  expect(Math.abs(seen / layouts - pdc)).toBeLessThan(4 * Math.sqrt((pdc * (1 - pdc)) / layouts));
});

test("the pictured layouts are the first that are counted", () => {
  const scenario = resolveScenario({ clutterDensityPerM2: 0.02 });
  const draw = (layouts) => runToEnd(manyLayouts({ scenario, seed: 3, layouts }));
  const { pictured } = draw(500);
  for (const layouts of [1, 7, 16]) {
    const seen = pictured.slice(0, layouts).filter((layout) => layout.seen).length;
    expect(draw(layouts).shares.at(-1)).toMatchObject({ layouts, seen });
  }
});

test("power takes P_DC up to the clutter's ceiling, and to 99% of it at saturation", () => {
  const scenario = resolveScenario({ clutterDensityPerM2: 0.01 });
  const span = { min: -20, max: 60, scale: "linear" };
  const { ceiling, saturationPowerDbm } = powerCurve({ scenario, span });
  const cellAreaM2 = 2 * Math.PI * 10 * 1.49896229;
  expect(ceiling).toBeCloseTo(Math.exp((-0.01 * cellAreaM2) / 2), 6);
  expect(evaluate({ ...scenario, txPowerDbm: saturationPowerDbm }).pdc).toBeGreaterThan(
    0.99 * ceiling,
  );
});
