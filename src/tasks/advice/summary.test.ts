import { expect, test } from "vitest";
import { anyScenario, forScenarios, sliderScenario } from "../../../fixtures/any-scenario.ts";
import { castsShadows } from "../../core/clutter/blockers.ts";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { coverageCost } from "../../core/studies/coverage/cost.ts";
import { coverageOf } from "../../core/studies/coverage/coverage.ts";
import { suggestion } from "./suggestions.ts";
import { summary } from "./summary.ts";

const summaryOf = (given) => runToEnd(summary(resolveScenario(given)));

const unshadowed = (scenario) => ({ ...scenario, clutterWidthM: 0 });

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
  // With shadows each optimum takes a search, so they have cases of their own.
  const quick = anyScenario
    .map(unshadowed)
    .filter((scenario) => coverageCost(scenario) === "quick");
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

const ROOM = {
  carrierHz: 6e10,
  bandwidthHz: 2e9,
  farFieldM: 0.5,
  targetRangeM: 6,
  txPowerDbm: 45,
  clutterDensityPerM2: 0.3,
  clutterSuppressionDb: 40,
  clutterWidthM: 0.5,
};

test("the advice names a cause only if the split of the looks charges it too", () => {
  const limits = new Set();
  function check(scenario) {
    const { pdc, losses, advice, noiseFactor, shadowFactor, clutterFactor } = summaryOf(scenario);
    if (shadowFactor) expect(noiseFactor * shadowFactor * clutterFactor).toBeCloseTo(pdc, 6);
    const parts = Object.values(losses);
    expect(Math.min(...parts)).toBeGreaterThanOrEqual(0);
    expect(parts.reduce((sum, part) => sum + part, pdc)).toBeCloseTo(1, 6);
    if (scenario.clutterWidthM === 0) expect(losses.shadow).toBe(0);
    limits.add(advice.limit);
    if (advice.limit === "neither") return;
    const [lead] = advice.sentence.toLowerCase().split(/[:.]/);
    for (const [cause, lost] of Object.entries(losses))
      expect(lead.includes(cause), advice.sentence).toBe(lost >= Math.max(...parts) / 3);
    expect(advice.sentence.includes("No suppression")).toBe(lead.includes("shadow"));
  }
  for (const targetRangeM of [30, 60, 90, 100])
    check(resolveScenario({ targetModel: "swerling0", targetRangeM }));
  // Noise and clutter each take about a third of these looks.
  check(resolveScenario({ targetRangeM: 40, txPowerDbm: 17 }));
  for (const txPowerDbm of [0, 20, 45])
    for (const clutterSuppressionDb of [0, 40])
      check(resolveScenario({ ...ROOM, txPowerDbm, clutterSuppressionDb }));
  const byFormula = sliderScenario.filter((each) => coverageCost(each) !== "simulated");
  forScenarios(byFormula.map(unshadowed), 30, check);
  const isQuick = (each) => coverageCost(unshadowed(each)) === "quick";
  forScenarios(sliderScenario.filter(castsShadows).filter(isQuick), 6, check);
  expect([...limits]).toEqual(expect.arrayContaining(["noise", "clutter", "shadow", "both"]));
});

test.each(["swerling0", "swerling1", "swerling3"])(
  "full suppression wins back clutter's part and none of shadow's, for %s",
  (targetModel) => {
    const { pdc, losses } = summaryOf({
      ...ROOM,
      targetModel,
      clutterSuppressionDb: 0,
      bandwidthHz: 1e9,
    });
    const quiet = { ...ROOM, targetModel, bandwidthHz: 1e9, clutterSuppressionDb: 100 };
    expect(Math.min(losses.shadow, losses.clutter)).toBeGreaterThan(0.1);
    expect(coverageOf(resolveScenario(quiet))).toBeCloseTo(pdc + losses.clutter, 3);
  },
);

test("against shadows it advises a higher mount, or else a second radar", () => {
  const low = { ...ROOM, clutterHeightM: 1.4, radarHeightM: 1, targetHeightM: 1 };
  const beamed = { ...low, elevationBeamwidthDeg: 30 };
  const raised = coverageOf(resolveScenario({ ...beamed, radarHeightM: 2.8, tiltDeg: 17.5 }));
  const sentenceOf = (given) => summaryOf(given).advice.sentence.replaceAll("\u00a0", " ");
  expect(sentenceOf(beamed)).toContain("raising the radar to 2.8 m, with a tilt of 17.5°,");
  expect(sentenceOf(beamed)).toContain(`to ${raised.toFixed(3)}.`);
  const either = 1 - (1 - summaryOf(ROOM).pdc) ** 2;
  expect(sentenceOf(ROOM)).toContain(`two that miss independently give ${either.toFixed(3)}`);
});

test("shadows leave no saturation power and no matched threshold, and each says why", () => {
  for (const result of ["saturationPowerDbm", "matchedThreshold"]) {
    const found = runToEnd(suggestion({ scenario: resolveScenario(ROOM), result }));
    expect(found).toMatchObject({ value: null, whyNot: expect.stringMatching(/shadow/i) });
  }
});
