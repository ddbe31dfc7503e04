import { describe, expect, test } from "vitest";
import { expectReferenceValues, readReference } from "../../../../fixtures/reference.ts";
import { expectShare } from "../../../../fixtures/sampling.ts";
import { simulate } from "../../index.ts";
import { createRandom } from "../../math/random/generator.ts";
import { runToEnd } from "../../math/steps.ts";
import { countDetections } from "../../montecarlo/count-detections.ts";
import { scatterersDrawn } from "../../montecarlo/drawn-region.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import { siteShares } from "../detection/site-shares.ts";
import { solve } from "../solve/solve.ts";
import { sweep } from "../solve/sweep.ts";
import { evaluate } from "./evaluate.ts";

const codesOf = (input) => evaluate(input).warnings.map(({ code }) => code);

function simulated(scenario, trials, seed = 1) {
  const steps = countDetections({ scenario, trials, seed });
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value.detections / trials;
}

test.each(readReference("signal"))("reference case %#", (reference) => {
  expectReferenceValues(evaluate(reference.scenario), reference);
});

const MAX_SCATTERERS = 12;

/** A mix of the options. Its density puts P_DC as near one half, where errors show most, as is quick. */
function mixOf(seed, model) {
  const random = createRandom(seed);
  const pick = (...values) => values[Math.floor(random() * values.length)];
  const scenario = resolveScenario({
    txPowerDbm: 100,
    carrierHz: 24e9,
    farFieldM: 0.3,
    bandwidthHz: pick(5e7, 3e8),
    targetRangeM: pick(3.05, 4, 12),
    clutterRcsM2: pick(1, 30),
    cellModel: pick("narrow", "exact", "gaussian"),
    antenna: pick("isotropic", "sector", "gaussian", "array"),
    beamwidthDeg: pick(8, 100, 300),
    steeredElements: pick(1, 2, 5, 16),
    radarHeightM: 4,
    targetHeightM: pick(1, 1, 5),
    tiltDeg: pick(10, 45),
    elevationBeamwidthDeg: pick(null, 60, 120),
    rainMmPerH: pick(0, 200),
    pulses: pick(1, 8),
    windSpeedMps: 10,
    stabilityDb: 10,
    ...model,
  });
  const probe = { ...scenario, clutterDensityPerM2: 1e-3, clutterSum: "incoherent" };
  const exponent = -Math.log(detectionCoverage({ ...probe, targetModel: "swerling1" }));
  const affordable = (1e-3 * MAX_SCATTERERS) / scatterersDrawn(probe);
  return { ...scenario, clutterDensityPerM2: Math.min(affordable, 7e-4 / exponent) };
}

describe.each([
  ["even clutter", 14, {}],
  ["clusters", 6, { clusterSize: 4, clusterSpreadM: 0.6 }],
  ["a steady target", 3, { targetModel: "swerling0" }],
  ["a coherent sum", 3, { clutterSum: "coherent" }],
])("formula and simulation agree with %s", (_, mixes, model) => {
  test.each(Array.from({ length: mixes }, (_, index) => mixes + index))("mix %i", (seed) => {
    const scenario = mixOf(seed, model);
    expectShare(simulated(scenario, 20_000), detectionCoverage(scenario), 20_000);
  });
});

test("a steered beam on an isotropic antenna lets in as much from behind as from ahead", () => {
  const exponentOf = (input) =>
    -Math.log(evaluate({ txPowerDbm: 100, steeredElements: 256, ...input }).pdc);
  const ahead = exponentOf({ antenna: "sector", beamwidthDeg: 180 });
  expect(exponentOf({}) / ahead).toBeCloseTo(2, 5);
});

describe.each([{ maxRangeM: 5 }, { radarHeightM: 30, elevationBeamwidthDeg: 20 }])(
  "out of reach, with %o",
  (limit) => {
    test.each([{}, { clusterSize: 3 }, { clusterSize: 3, targetModel: "swerling0" }])(
      "P_DC is 0 and nothing is NaN, with %o",
      (model) => {
        const input = { targetRangeM: 10, cellModel: "exact", ...limit, ...model };
        const scenario = resolveScenario(input);
        const result = evaluate(input);
        expect(result).toMatchObject({ pdc: 0, optimumBandwidthHz: null, matchedThreshold: null });
        expect(Object.values(result)).not.toContain(NaN);
        expect(codesOf(input)).toEqual(["out-of-reach"]);
        expect(simulated(scenario, 100)).toBe(0);
        if (!model.targetModel) expect(runToEnd(siteShares(scenario))(0.01)).toBe(0);
      },
    );
  },
);

test("a search, a sweep and a simulation say when they are out of reach", async () => {
  const input = { maxRangeM: 5, targetRangeM: 10 };
  const over = { key: "targetRangeM", from: 4, to: 6, steps: 2 };
  const answers = [solve("txPowerDbm", input), sweep(input, { over }), await simulate(input)];
  for (const { warnings } of answers)
    expect(warnings.map(({ code }) => code)).toEqual(["out-of-reach"]);
  expect(solve("targetRangeM", input).warnings).toEqual([]);
});

test.each([
  ["wind-above-x-band", { pulses: 8, windSpeedMps: 3, carrierHz: 24e9 }, { carrierHz: 12e9 }],
  ["speed-aliases", { pulses: 8, carrierHz: 1e10, targetSpeedMps: 7.6 }, { targetSpeedMps: 7.4 }],
  ["range-migration", { pulses: 100, looks: 11, bandwidthHz: 1.5e8 }, { looks: 9 }],
  ["rain-echo", { rainMmPerH: 4 }, { rainMmPerH: 0 }],
  ["ground-echo", { radarHeightM: 3 }, { clutterSuppressionDb: 60 }],
  [
    "rough-doppler-improvement",
    { pulses: 4096, carrierHz: 1e10, targetSpeedMps: 3, clutterSpreadMps: 0.003, stabilityDb: 150 },
    { stabilityDb: 119 },
  ],
])("%s is given only where it applies", (code, input, cure) => {
  expect(codesOf(input)).toContain(code);
  expect(codesOf({ ...input, ...cure })).not.toContain(code);
});

describe("solve", () => {
  const CLEAR = { clutterDensityPerM2: 0, txPowerDbm: 80, requiredPdc: 0.9 };

  test("finds a narrow reach between the height and the range limit", () => {
    const { intervals } = solve("targetRangeM", { ...CLEAR, radarHeightM: 7, maxRangeM: 7.1 });
    expect(intervals).toEqual([[expect.closeTo(7, 6), expect.closeTo(7.1, 6)]]);
  });

  test("finds the tilt of a pencil beam", () => {
    const mount = { radarHeightM: 5, targetRangeM: 10, elevationBeamwidthDeg: 0.1 };
    const [[from, to]] = solve("tiltDeg", { ...CLEAR, ...mount }).intervals;
    expect((from + to) / 2).toBeCloseTo(30, 5);
  });

  test("parts the speeds at the blind ones", () => {
    const filter = { pulses: 256, carrierHz: 1e10, txPowerDbm: 50 };
    const { intervals } = solve("targetSpeedMps", { ...CLEAR, ...filter });
    for (const blind of [1, 2, 16, 600])
      expect((intervals[blind - 1][1] + intervals[blind][0]) / 2).toBeCloseTo(
        blind * 14.9896229,
        3,
      );
  });
});

test("the optimum bandwidth is still the peak", () => {
  const mount = { radarHeightM: 8, tiltDeg: 50, elevationBeamwidthDeg: 40, targetRangeM: 10 };
  for (const cellModel of ["narrow", "exact"]) {
    const input = { ...mount, cellModel, steeredElements: 8, pulses: 4, stabilityDb: 3 };
    const best = evaluate(input).optimumBandwidthHz;
    const at = (factor) => evaluate({ ...input, bandwidthHz: best * factor }).pdc;
    expect(at(1)).toBeGreaterThan(Math.max(at(0.98), at(1.02)));
  }
});

test("a sweep has the Doppler filter's columns only with a filter", () => {
  const over = (key) => ({ over: { key, from: 1, to: 2, steps: 2 } });
  expect(sweep({}, over("targetRcsM2")).columns).not.toContain("dopplerGainDb");
  expect(sweep({}, over("pulses")).rows.map((row) => row.dopplerImprovementDb)).toEqual([
    null,
    evaluate({ pulses: 2 }).dopplerImprovementDb,
  ]);
});
