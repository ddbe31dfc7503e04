import { expect, test } from "vitest";
import { RADAR_PRESETS } from "../../core/scenario/presets.ts";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { powerLevels } from "./power-levels.ts";

test.each(RADAR_PRESETS)("the steps of $name add up to its echo", (preset) => {
  const scenario = resolveScenario(preset.scenario);
  const { eirpDbm, toEcho, echoDbm } = powerLevels(scenario);
  expect(toEcho.reduce((dBm, [, change]) => dBm + change, eirpDbm)).toBeCloseTo(echoDbm, 9);
});

test("thermal noise at 290 K is −174 dBm in each hertz", () => {
  const scenario = { noiseTempK: 290, bandwidthHz: 1e6, noiseFigureDb: 5, processingGainDb: 20 };
  const { thermalNoiseDbm, noiseDbm } = powerLevels(resolveScenario(scenario));
  expect(thermalNoiseDbm).toBeCloseTo(-113.975, 3);
  expect(noiseDbm).toBeCloseTo(-128.975, 3);
});

test("the mean clutter is the mean count times the mean RCS, whatever the threshold", () => {
  const scenario = { antenna: "sector", beamwidthDeg: 90, weibullShape: 2, thresholdRatio: 50 };
  const levels = powerLevels(resolveScenario({ ...scenario, clutterSuppressionDb: 10 }));
  const count = (0.003 * 2 * Math.PI * 10 * 1.49896229) / 4;
  const expected = 10 * Math.log10((count * Math.sqrt(Math.PI)) / 2) - 10;
  expect(levels.meanClutterDbm - levels.echoDbm).toBeCloseTo(expected, 6);
  expect(powerLevels(resolveScenario({ clutterDensityPerM2: 0 })).meanClutterDbm).toBeNull();
});
