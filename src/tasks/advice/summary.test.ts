import { expect, test } from "vitest";
import { anyScenario, forScenarios, sliderScenario } from "../../../fixtures/any-scenario.ts";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { coverageCost } from "../../core/studies/coverage/cost.ts";
import { coverageOf } from "../../core/studies/coverage/coverage.ts";
import { noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { adviceFor } from "./advice.ts";
import { suggestion } from "./suggestions.ts";
import { summary } from "./summary.ts";

const summaryOf = (given) => runToEnd(summary(resolveScenario(given)));

const suggestionsOf = (given) =>
  ["optimumBandwidthHz", "saturationPowerDbm", "matchedThreshold"].map((result) =>
    runToEnd(suggestion({ scenario: resolveScenario(given), result })),
  );

test.each([
  [{}, "clutter", "widening the band to 1 GHz would lift coverage from 0.868 to 0.985"],
  [{ txPowerDbm: -10 }, "noise", "raising the power to 10 dBm would lift coverage from 0.348"],
  [{ txPowerDbm: 0 }, "both", "raising the power to 10 dBm"],
  [{ bandwidthHz: 1e9 }, "clutter", "lowering the threshold to 0.1"],
  [{ clutterDensityPerM2: 0 }, "neither", "missed 0.0091% of the time"],
  [{ clutterDensityPerM2: 5 }, "clutter", "raising the clutter suppression to 30 dB"],
  [
    { antenna: "sector", bandwidthHz: 1e9, clutterDensityPerM2: 0.1, clutterRcsM2: 1e3 },
    "clutter",
    "narrowing the beam to 30",
  ],
  [{ lossDb: 50 }, "noise", "raising the processing gain to 30 dB"],
  [{ targetModel: "swerling0", txPowerDbm: -11 }, "noise", "from almost 0 to"],
  [{ targetModel: "swerling0", clutterSum: "coherent" }, "clutter", "from about 0.90"],
  [
    { clutterDensityPerM2: 50, clutterRcsM2: 1e4 },
    "clutter",
    "unlimited power would leave coverage at almost 0",
  ],
  [{ clutterDensityPerM2: 0, targetRangeM: 1e6 }, "noise", "even 120 dBm"],
])("%j is limited by %s", (given, limit, words) => {
  const found = summaryOf(given).advice;
  expect(found.limit).toBe(limit);
  expect(found.sentence.replaceAll("\u00a0", " ")).toContain(words);
});

test("with no clutter, only the saturation power can be applied", () => {
  const [bandwidth, power, threshold] = suggestionsOf({ clutterDensityPerM2: 0 });
  expect(bandwidth.whyNot).toContain("no clutter");
  expect(threshold.whyNot).toContain("no clutter");
  expect(power.pdc).toBeCloseTo(Math.exp(-0.01), 12);
});

test("a value past the accepted range is shown, but cannot be applied", () => {
  const [bandwidth] = suggestionsOf({ txPowerDbm: 120 });
  expect(bandwidth.value).toBeGreaterThan(1e11);
  expect(bandwidth).toMatchObject({ pdc: null, whyNot: expect.stringContaining("above") });
});

test("an integration time leaves no optimum and no matched threshold, and each says why", () => {
  const [bandwidth, , threshold] = suggestionsOf({ integrationTimeS: 1e-3 });
  for (const each of [bandwidth, threshold])
    expect(each).toMatchObject({ value: null, whyNot: expect.stringContaining("Theorem 2") });
});

test("the numbers are reported before the advice", () => {
  const first = summary(resolveScenario({ clutterSum: "coherent" })).next().value;
  expect(first.pdc).toBeGreaterThan(0.8);
  expect(first.advice).toBeUndefined();
});

test("the parts multiply to P_DC, and each suggestion gives what it promises", () => {
  const quick = anyScenario.filter((scenario) => coverageCost(scenario) === "quick");
  forScenarios(quick, 60, (scenario) => {
    const { pdc, noiseFactor, clutterFactor, advice } = summaryOf(scenario);
    expect(noiseFactor * clutterFactor).toBeCloseTo(pdc, 12);
    expect(advice.sentence).not.toMatch(/NaN|undefined|—|∞|\de[+-]\d/);
    for (const { key, value, pdc: promised, whyNot } of suggestionsOf(scenario))
      expect(promised).toBe(
        whyNot === null ? coverageOf(resolveScenario({ ...scenario, [key]: value })) : null,
      );
  });
});

test("the advice names a cause only if the split of the looks charges it too", () => {
  function check(scenario) {
    const pdc = coverageOf(scenario);
    const { limit } = runToEnd(adviceFor(scenario, pdc));
    const noiseShare = (1 - noiseOnlyCoverage(scenario)) / (1 - pdc);
    if (limit === "noise") expect(noiseShare).toBeGreaterThan(0.5);
    if (limit === "clutter") expect(noiseShare).toBeLessThan(0.5);
    if (limit === "both") expect(Math.min(noiseShare, 1 - noiseShare)).toBeGreaterThan(0.2);
  }
  for (const targetRangeM of [30, 60, 90, 100])
    check(resolveScenario({ targetModel: "swerling0", targetRangeM }));
  forScenarios(
    sliderScenario.filter((each) => coverageCost(each) !== "simulated"),
    30,
    check,
  );
});
