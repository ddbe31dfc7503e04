import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyScenario } from "../../../fixtures/any-scenario.ts";
import { bufferedRandom } from "../../core/math/random/buffered.ts";
import { seedState } from "../../core/math/random/generator.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { dopplerGains } from "../../core/radar/doppler.ts";
import { linkBudget } from "../../core/radar/link-budget.ts";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { detection, thresholdRule } from "../../core/studies/detection/detection.ts";
import { createTrial } from "./count.ts";
import { createMotion } from "./motion.ts";
import { createProcessor } from "./processor.ts";
import { Scope } from "./scope.ts";
import { clutterSpectrum, targetSpectrum } from "./spectra.ts";

const WALKER = { carrierHz: 10e9, pulses: 24, pulseIntervalS: 2e-3, targetSpeedMps: 0.7 };

/** A scenario whose power gives this SNR after the filter. */
function atSnr(snrDb, keys) {
  const scenario = resolveScenario({ ...WALKER, falseAlarmRate: 1e-3, ...keys });
  const { lnSignal, lnNoise } = linkBudget(scenario);
  const txPowerDbm = scenario.txPowerDbm + snrDb - (10 * (lnSignal - lnNoise)) / Math.LN10;
  return { ...scenario, txPowerDbm };
}

function load(scenario, rule = runToEnd(thresholdRule(scenario))) {
  const scope = new Scope();
  return { scope, scene: scope.load({ scenario, rule, seed: 1, layout: 0 }) };
}

test.each([
  {},
  { pulses: 2, clutterSpreadMps: 0.1 },
  { pulses: 3, windSpeedMps: 3, targetSpreadMps: 1 },
  { windSpeedMps: 8, targetSpreadMps: 0.3 },
  { windSpeedMps: 0.5, clutterSpreadMps: 0.002, stabilityDb: 110 },
  { pulses: 128, windSpeedMps: 20, clutterSpreadMps: 0.05, targetSpeedMps: 9, stabilityDb: 90 },
  { pulses: 96, carrierHz: 60e9, pulseIntervalS: 2e-4, windSpeedMps: 2, targetSpreadMps: 0.5 },
  { pulses: 100, targetSpeedMps: 0, targetSpreadMps: 0.004, clutterSpreadMps: 50 },
])("filtered pulses have the formulas' Doppler gains: %o", (keys) => {
  const scenario = resolveScenario({ ...WALKER, ...keys });
  const spectra = { target: targetSpectrum(scenario), clutter: clutterSpectrum(scenario) };
  const { binPower, weights } = createProcessor(scenario.pulses, spectra.target.centre, 1);
  const random = bufferedRandom(seedState(1));
  const looks = 4000;
  for (const [echo, expected] of Object.entries(dopplerGains(scenario))) {
    const motion = createMotion(spectra[echo], scenario.pulses);
    let total = 0;
    for (let look = 0; look < looks; look++) total += binPower(motion.draw(random));
    // A normal echo's power is exponential, so its deviation is its mean.
    expect(Math.abs(total / looks / expected - 1), echo).toBeLessThan(4 / Math.sqrt(looks));
    expect(Math.abs(motion.meanResponse(weights) / expected - 1), echo).toBeLessThan(1e-3);
  }
});

const WINDY = {
  pulses: 8,
  pulseIntervalS: 5e-3,
  windSpeedMps: 9,
  targetSpreadMps: 0.2,
  clutterDensityPerM2: 0.03,
  clutterRcsM2: 3,
};

test.each([
  [20, { pulses: 1, clutterDensityPerM2: 0.003, clutterSuppressionDb: 12 }],
  [18, { pulses: 1, clutterDensityPerM2: 0.01, weibullShape: 1.8, clutterSuppressionDb: 12 }],
  [6, { clutterDensityPerM2: 0, looks: 3, targetModel: "swerling0", targetSpreadMps: 0.4 }],
  [13, { ...WINDY, detector: "clutterMap", looks: 2, targetModel: "swerling4" }],
  [15, { ...WINDY, detector: "caCfar", cfarCells: 6, looks: 2, targetModel: "swerling2" }],
  [16, { ...WINDY, clutterRcsM2: 0.1, detector: "osCfar", cfarCells: 8, targetModel: "swerling3" }],
  [16, { ...WINDY, detector: "clutterMap", clusterSize: 4, cellModel: "exact", radarHeightM: 4 }],
  [20, { ...WINDY, detector: "clutterMap", looks: 3, targetModel: "swerling2", clutterWidthM: 2 }],
])("the count agrees with the predicted P_D: %d dB, %o", (snrDb, keys) => {
  const scenario = atSnr(snrDb, keys);
  const { pd } = runToEnd(detection(scenario));
  const trial = createTrial(scenario, runToEnd(thresholdRule(scenario)));
  const random = bufferedRandom(seedState(2));
  const layouts = 5000;
  let hits = 0;
  for (let layout = 0; layout < layouts; layout++) if (runToEnd(trial(random))) hits++;
  expect(pd * (1 - pd)).toBeGreaterThan(0.05);
  expect(Math.abs(hits / layouts - pd)).toBeLessThan(4 * Math.sqrt((pd * (1 - pd)) / layouts));
});

describe("the picture", () => {
  test("has the target at its range and speed, at the budget's SNR", () => {
    const scenario = atSnr(50, { clutterDensityPerM2: 0, targetModel: "swerling0" });
    const { scope, scene } = load(scenario);
    const { levelsDb, hit } = scope.frame();
    const { ranges, rows, rangeM, speedMps } = scene.plan;
    const middle = ({ min, max }, index, count) => min + ((max - min) * (index + 0.5)) / count;
    expect(hit).toBe(true);
    expect(levelsDb[scene.target]).toBeCloseTo(50, 0);
    expect(levelsDb.indexOf(Math.max(...levelsDb))).toBe(scene.target);
    expect(middle(rangeM, scene.target % ranges, ranges)).toBeCloseTo(scenario.targetRangeM, 9);
    expect(middle(speedMps, Math.floor(scene.target / ranges), rows)).toBeCloseTo(0.7, 9);
  });

  test("dims the target by the shadow that it reports", () => {
    const keys = { clutterDensityPerM2: 0.2, clutterWidthM: 0.5, clutterRcsM2: 1e-6 };
    const scenario = atSnr(90, { ...keys, clutterSuppressionDb: 60, targetModel: "swerling0" });
    const scope = new Scope();
    let shadowed = 0;
    for (let layout = 0; layout < 8; layout++) {
      const { notes, target } = scope.load({ scenario, rule: undefined, seed: 1, layout });
      const lossDb = Number(/a shadow takes (\d+) dB/.exec(notes.join(" "))?.[1]);
      if (!(lossDb < 50)) continue;
      shadowed++;
      expect(Math.abs(scope.frame().levelsDb[target] - (90 - lossDb))).toBeLessThan(1);
    }
    expect(shadowed).toBeGreaterThan(1);
  });

  test.each(["fixed", "clutterMap", "caCfar", "osCfar"])(
    "has the set rate of false alarms in noise: %s",
    (detector) => {
      const keys = { pulses: 1, looks: 2, clutterDensityPerM2: 0, falseAlarmRate: 0.02, detector };
      const { scope, scene } = load(atSnr(-30, keys));
      const { ranges } = scene.plan;
      let alarms = 0;
      for (let frame = 0; frame < 1000; frame++)
        alarms += scope.frame().falseAlarms.filter((index) => index < ranges).length;
      const expected = 0.02 * 1000 * (ranges - 1);
      expect(Math.abs(alarms - expected)).toBeLessThan(4 * Math.sqrt(expected));
    },
  );

  test("has a ridge that widens with the wind", () => {
    const [calm, breeze, gale] = [0, 2, 15].map((windSpeedMps) => {
      const scenario = atSnr(45, { pulses: 128, clutterDensityPerM2: 0.5, windSpeedMps });
      return load(scenario, null)
        .scope.frame()
        .levelsDb.filter((level) => level > 15).length;
    });
    expect(breeze).toBeGreaterThan(2 * calm);
    expect(gale).toBeGreaterThan(1.5 * breeze);
  });

  const CA = { kind: "caCfar", factor: 1, cells: 16 };

  test.each([
    [{ pulses: 4096, windSpeedMps: 5 }, true, /^$/],
    [{ pulses: 1, looks: 1000 }, true, /^$/],
    [{ pulses: 4096, looks: 1000 }, false, /too much to draw.*too many pulses/],
    [{ clutterDensityPerM2: 10, targetRangeM: 1e4, bandwidthHz: 1e6 }, true, /counted.*Crowded/],
    [{ maxRangeM: 5 }, true, /out of reach.*too few range cells/],
    [{ radarHeightM: 50, maxRangeM: 20 }, false, /nothing to draw/],
    [{ targetSpeedMps: 5 }, true, /aliases/],
    [{ clutterWidthM: 3, clutterDensityPerM2: 1 }, true, /a shadow takes over 100 dB/],
    [{ clutterWidthM: 100, clutterDensityPerM2: 100, targetRangeM: 500 }, false, /shadows live/],
  ])("says what it cannot show: %o", (keys, drawn, words) => {
    const { scope, scene } = load(resolveScenario({ ...WALKER, detector: "caCfar", ...keys }), CA);
    const frame = scope.frame();
    expect(scene.notes.join(" ")).toMatch(words);
    expect(frame !== null && !frame.levelsDb.some(Number.isNaN)).toBe(drawn);
  });
});

test("no accepted scenario gives NaN", () => {
  for (const scenario of fc.sample(anyScenario, { numRuns: 6, seed: 3 })) {
    const { scope, scene } = load(scenario, { kind: "clutterMap", factor: 5 });
    const { frame } = scope.advance(1);
    const spans = [scene.colourDb, scene.plan?.rangeM, scene.plan?.speedMps].filter(Boolean);
    const label = JSON.stringify(scenario);
    for (const { min, max } of spans) expect(max, label).toBeGreaterThan(min);
    expect(frame?.levelsDb.some(Number.isNaN) ?? scene.notes.length === 0, label).toBe(false);
  }
});
