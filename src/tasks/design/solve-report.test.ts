import { expect, test } from "vitest";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { coverageOf } from "../../core/studies/coverage/coverage.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { rankSensitivities } from "./sensitivity.ts";
import { roundInwards } from "./round-inwards.ts";
import { solveReport } from "./solve-report.ts";

const report = (key, input) => runToEnd(solveReport({ key, scenario: resolveScenario(input) }));

test.each([
  ["targetRangeM", { txPowerDbm: 10, weibullShape: 1.08, requiredPdc: 0.8 }, "Up to 13.5 m", 13.5],
  ["txPowerDbm", { weibullShape: 1.35, requiredPdc: 0.8 }, "At least 0.8 dBm", 0.8],
  [
    "bandwidthHz",
    { txPowerDbm: 15, weibullShape: 1.8, requiredPdc: 0.92 },
    "196 MHz to 1 GHz",
    196e6,
  ],
])("the offer of %s is round, and passes", (key, input, words, value) => {
  const { headline, offer } = report(key, input);
  expect([headline.replace(/\s/g, " "), offer.value]).toEqual([words, value]);
  expect(coverageOf(resolveScenario({ ...input, [key]: value }))).toBeGreaterThan(
    input.requiredPdc,
  );
});

test("a narrow interval keeps the digits that it needs", () => {
  expect(roundInwards("targetRangeM", [10.011, 10.038])).toEqual([10.02, 10.03]);
});

test("where no value will do, it says why", () => {
  expect(report("txPowerDbm", {}).sentence).toBe("No power reaches 0.9: clutter caps it at 0.87.");
  expect(report("txPowerDbm", { requiredPdc: 0.87 }).sentence).toContain("at 0.868.");
  expect(report("clutterSuppressionDb", { txPowerDbm: -5 }).sentence).toContain("noise caps it");
});

test("where shadows set the cap, clutter is not blamed for them", () => {
  const furniture = { carrierHz: 60e9, txPowerDbm: 60, clutterWidthM: 0.5, targetRangeM: 6 };
  const room = { ...furniture, bandwidthHz: 2e9, clutterDensityPerM2: 0.3 };
  expect(report("clutterSuppressionDb", room).sentence).toContain("shadows cap it");
  const partly = { ...room, clutterSuppressionDb: 6 };
  expect(report("txPowerDbm", partly).sentence).toContain("shadows and clutter together cap it");
});

test("the sensitivities against clutter lead in clutter, and those against noise in noise", () => {
  const rank = (input) => runToEnd(rankSensitivities(resolveScenario(input))).sensitivities;
  const gainOf = (sensitivities, key) => sensitivities.find(({ changes }) => key in changes).gain;
  const cluttered = rank({});
  expect(cluttered.at(-1).name).toBe("Bandwidth ÷2");
  expect(gainOf(cluttered, "bandwidthHz")).toBeGreaterThan(100 * gainOf(cluttered, "txPowerDbm"));

  const noisy = { txPowerDbm: -5, clutterDensityPerM2: 0 };
  const before = coverageOf(resolveScenario(noisy));
  expect(gainOf(rank(noisy), "txPowerDbm")).toBeCloseTo(before ** (10 ** -0.3) - before, 10);
  expect(rank(noisy).map(({ name }) => name)).not.toContain("Suppression +3 dB");
});
