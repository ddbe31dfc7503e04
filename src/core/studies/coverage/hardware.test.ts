import { expect, test } from "vitest";
import { PRESETS } from "../../scenario/presets.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { evaluate } from "./evaluate.ts";
import { hardwareWarnings } from "./hardware.ts";

const WIDE = { antenna: "gaussian", beamwidthDeg: 120 };
const FAN = { ...WIDE, elevationBeamwidthDeg: 30 };

test.each(PRESETS)("$name is hardware that can exist", ({ scenario }) => {
  expect(hardwareWarnings(resolveScenario(scenario))).toEqual([]);
});

// A beam of 120° by 30° has a directivity of 10.6 dBi, and one of 120° by 1° has 25.4 dBi.
test.each([
  [{ ...WIDE, txGainDbi: 28 }, []],
  [{ ...WIDE, txGainDbi: 29 }, ["gain-beyond-beam"]],
  [{ ...FAN, rxGainDbi: 13.5 }, []],
  [{ ...FAN, rxGainDbi: 14 }, ["gain-beyond-beam"]],
  [{ ...FAN, rxGainDbi: 20, steeredElements: 8 }, []],
  [{ ...FAN, txGainDbi: 20, steeredElements: 8 }, ["gain-beyond-beam"]],
  [{ integrationTimeS: 2e-3 }, []],
  [{ integrationTimeS: 1e-3, pulses: 8 }, []],
  [{ integrationTimeS: 2e-3, pulses: 8 }, ["chirp-outlasts-interval"]],
  [{ integrationTimeS: 1e-8 }, []],
  [{ integrationTimeS: 5e-9 }, ["chirp-too-short"]],
  [{ pulses: 8, pulseIntervalS: 1e-6, maxRangeM: 149 }, []],
  [{ pulses: 8, pulseIntervalS: 1e-6, maxRangeM: 151 }, ["range-ambiguous"]],
  [{ pulses: 8, pulseIntervalS: 1e-6, targetRangeM: 151 }, ["range-ambiguous"]],
])("%j warns of %j", (scenario, codes) => {
  expect(hardwareWarnings(resolveScenario(scenario)).map(({ code }) => code)).toEqual(codes);
});

test("a result carries the warning", () => {
  const { warnings } = evaluate({ ...WIDE, txGainDbi: 40 });
  const { message } = warnings.find(({ code }) => code === "gain-beyond-beam");
  expect(message).toMatch(/40\S*\sdBi.*120°.*25\sdBi/);
});
