import { expect, test } from "vitest";
import { anyScenario, forScenarios } from "../../../../fixtures/any-scenario.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { evaluate } from "./evaluate.ts";
import { summary } from "./summary.ts";

const summaryOf = (given) => summary(resolveScenario(given));

test.each([
  [{}, "clutter", "widening the band to 1 GHz would lift coverage from 0.868 to 0.985"],
  [{ txPowerDbm: -10 }, "noise", "raising the power to 10 dBm would lift coverage from 0.348"],
  [{ txPowerDbm: 0 }, "both", "raising the power to 10 dBm"],
  [{ bandwidthHz: 1e9 }, "clutter", "lowering the threshold to 0.1"],
  [{ clutterDensityPerM2: 0 }, "neither", "missed 0.0091% of the time"],
  [{ clutterDensityPerM2: 50 }, "clutter", "unlimited power would leave coverage at almost 0"],
  [{ clutterDensityPerM2: 0, targetRangeM: 1e6 }, "noise", "even 120 dBm"],
])("%j is limited by %s", (given, limit, words) => {
  const found = summaryOf(given);
  expect(found.limit).toBe(limit);
  expect(found.advice.replaceAll("\u00a0", " ")).toContain(words);
});

test("with no clutter, only the saturation power can be applied", () => {
  const [bandwidth, power, threshold] = summaryOf({ clutterDensityPerM2: 0 }).suggestions;
  expect(bandwidth.whyNot).toContain("no clutter");
  expect(threshold.whyNot).toContain("no clutter");
  expect(power.pdc).toBeCloseTo(Math.exp(-0.01), 12);
});

test("a value past the accepted range is shown, but cannot be applied", () => {
  const [bandwidth] = summaryOf({ txPowerDbm: 120 }).suggestions;
  expect(bandwidth.value).toBeGreaterThan(1e11);
  expect(bandwidth).toMatchObject({ pdc: null, whyNot: expect.stringContaining("above") });
});

test("the parts multiply to P_DC, and each suggestion gives what it promises", () => {
  forScenarios(anyScenario, 400, (scenario) => {
    const { evaluation, noiseFactor, clutterFactor, advice, suggestions } = summary(scenario);
    expect(noiseFactor * clutterFactor).toBeCloseTo(evaluation.pdc, 14);
    expect(advice).not.toMatch(/NaN|undefined|—|∞|\de[+-]\d/);
    for (const { key, value, pdc, whyNot } of suggestions)
      expect(pdc).toBe(whyNot === null ? evaluate({ ...scenario, [key]: value }).pdc : null);
  });
});
