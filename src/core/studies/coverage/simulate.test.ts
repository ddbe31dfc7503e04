import { describe, expect, test } from "vitest";
import { readReference } from "../../../../fixtures/reference.ts";
import { expectShare, meanOf } from "../../../../fixtures/sampling.ts";
import { countDetections } from "../../montecarlo/count-detections.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { evaluate } from "./evaluate.ts";
import { inlineRunner } from "../tasks.ts";
import { affordableTrials, simulateOn } from "./simulate.ts";

const simulate = (scenario, options) => simulateOn(inlineRunner, scenario, options);

async function expectPdc(scenario, expected, options) {
  const { pdc, trials } = await simulate(scenario, options);
  expectShare(pdc, expected, trials, JSON.stringify(scenario));
}

const CROWDED = {
  targetRangeM: 100,
  bandwidthHz: 1e7,
  clutterDensityPerM2: 0.1,
  clutterRcsM2: 0.001,
  txPowerDbm: 60,
};
const MILLIONS = { ...CROWDED, targetRangeM: 200, clutterDensityPerM2: 100, clutterRcsM2: 3e-7 };
const HOPELESS = {
  targetRangeM: 1e6,
  bandwidthHz: 1e3,
  clutterDensityPerM2: 100,
  clutterRcsM2: 1e-8,
  targetRcsM2: 1e6,
};

describe("trials agree with", () => {
  test("every reference value of the paper's model", async () => {
    for (const [seed, reference] of readReference("paper").entries()) {
      await expectPdc(reference.scenario, reference.expect.pdc, { trials: 300_000, seed });
    }
  });

  test.each([
    { weibullShape: 0.3, clutterDensityPerM2: 0.3, clutterRcsM2: 0.003 },
    { weibullShape: 10, clutterDensityPerM2: 0.03, rcsConvention: "mean" },
    {
      cellModel: "exact",
      farFieldM: 0.001,
      bandwidthHz: 1e6,
      pathLossExponent: 6,
      pathLossAtFarField: 1,
      targetRangeM: 0.02,
      clutterDensityPerM2: 0.0001,
    },
    {
      cellModel: "exact",
      farFieldM: 0.01,
      bandwidthHz: 1e7,
      clutterRcsM2: 1e-6,
      clutterDensityPerM2: 0.01,
    },
    {
      cellModel: "exact",
      targetRangeM: 1e6,
      bandwidthHz: 1e11,
      txPowerDbm: 120,
      pathLossExponent: 1,
      clutterDensityPerM2: 1e-4,
    },
  ])("the formula at %j", async (scenario) => {
    await expectPdc(scenario, evaluate(scenario).pdc, { trials: 300_000 });
  });

  test("a table of path gains, for the target and for each scatterer", async () => {
    // A gain that falls as r⁻⁶ and meets the default's at the far field is the law with q = 3.
    const scenario = {
      cellModel: "exact",
      bandwidthHz: 2e7,
      pathLossAtFarField: 3e-8,
      txPowerDbm: 10,
    };
    const rangesM = [3, 7, 20];
    const pathGain = { rangesM, gains: rangesM.map((rangeM) => 3e-8 * (3 / rangeM) ** 6) };
    const expected = evaluate({ ...scenario, pathLossExponent: 3 }).pdc;
    expect(Math.abs(expected - evaluate(scenario).pdc)).toBeGreaterThan(0.05);
    await expectPdc(scenario, expected, { pathGain, trials: 500_000 });
  });
});

test("the 95% interval holds the true value for 95% of seeds", async () => {
  const scenario = { clutterDensityPerM2: 0.03 };
  const { pdc } = evaluate(scenario);
  const seeds = Array.from({ length: 400 }, (_, seed) => seed);
  const estimates = await Promise.all(
    seeds.map((seed) => simulate(scenario, { seed, trials: 5000 })),
  );
  expectShare(
    meanOf(estimates, ({ low, high }) => low <= pdc && pdc <= high),
    0.95,
    seeds.length,
  );
});

test("a seed gives the same estimate at any width, and another seed does not", async () => {
  const options = { trials: 3_200_001, seed: 2 ** 53 - 1 };
  const alone = await simulate({}, options);
  expect(alone).toMatchObject(options);
  for (const width of [2, 3]) {
    expect(await simulateOn({ ...inlineRunner, width }, {}, options)).toEqual(alone);
  }
  expect((await simulate({}, { ...options, seed: 0 })).pdc).not.toBe(alone.pdc);
});

test("estimates stream from the first block to the last", async () => {
  const heard = [];
  const estimate = await simulate(
    {},
    { trials: 1e6, onProgress: (partial) => heard.push(partial) },
  );
  expect(heard[0].trials).toBeLessThan(10_000);
  expect(heard.at(-1)).toEqual(estimate);
});

test("an abort ends a long run", async () => {
  const controller = new AbortController();
  const options = { trials: 1e10, signal: controller.signal, onProgress: () => controller.abort() };
  await expect(simulate({}, options)).rejects.toMatchObject({ name: "AbortError" });
});

test("a trial with millions of scatterers pauses on the way", () => {
  const scenario = resolveScenario({ ...MILLIONS, clutterRcsM2: 1e-8 });
  const pauses = [...countDetections({ scenario, trials: 1, seed: 1 })];
  expect(pauses.length).toBeGreaterThanOrEqual(3);
});

test("a crowded cell of bright clutter is cheap, since its trials are soon lost", async () => {
  const scenario = { ...MILLIONS, clutterRcsM2: 1 };
  expect(await simulate(scenario, { trials: 1e6 })).toMatchObject({ pdc: 0, low: 0 });
});

test.each([
  [HOPELESS, { trials: 1 }, { code: "too-large", message: /Lower clutterDensityPerM2/ }],
  [{}, { trials: 1e12 }, { code: "too-large", message: /at most \d+ trials/ }],
  [{}, { trials: 0 }, { code: "bad-value", message: /^trials is 0/ }],
  [{}, { seed: 1.5 }, { code: "bad-value", message: /^seed is 1.5/ }],
])("%j with %j is refused", async (scenario, options, { code, message }) => {
  await expect(simulate(scenario, options)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test("the page asks for fewer trials as they grow costly", () => {
  const affordable = (scenario) => affordableTrials(resolveScenario(scenario), 1e6);
  expect([{}, CROWDED, HOPELESS].map(affordable)).toEqual([1e6, 100_000, 0]);
});
