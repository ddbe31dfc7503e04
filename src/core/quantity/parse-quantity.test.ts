import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { accepts } from "../scenario/check-value.ts";
import { NUMERIC_KEYS, PARAMETERS } from "../scenario/parameters.ts";
import { formatForBox, parseQuantity } from "./parse-quantity.ts";

const fieldOf = (unit, min, max, more = {}) => ({
  ...PARAMETERS.weibullShape,
  unit,
  min,
  max,
  ...more,
});

const FIELDS = {
  ...Object.fromEntries(NUMERIC_KEYS.map((key) => [key, PARAMETERS[key]])),
  loss: fieldOf("dB", 0, 120),
  gain: fieldOf("dBi", -30, 70),
  attenuation: fieldOf("dB/m", 0, 10),
  time: fieldOf("s", 1e-9, 100),
  angle: fieldOf("°", 0.1, 360),
  chance: fieldOf("probability", 1e-15, 0.999999),
  count: fieldOf("number", 2, 256, { whole: true }),
};

const EXACT = {
  carrierHz: [
    [2.4e9, "2.4 GHz", "2.4G", "2.4 ghz", "2,4GHz", " 2.4\u00a0GHz ", "2.4\u2009G Hz", "2400 mhz"],
    [
      2.4e9,
      "2 400 000 000",
      "2,400,000,000",
      "2.400.000.000",
      "2'400 MHz",
      "２．４ＧＨｚ",
      "2.4㎓",
    ],
    [1e9, "1e9", "1E+9", "1 e 9", "10^9", "10⁹ Hz", "1 x 10^9", "1*10**9", "+1g", "\u200e1G"],
    [1.001e9, "1.001 GHz", "1,001.0 MHz", "1.001,0 MHz"],
  ],
  txPowerDbm: [
    [30, "1 W", "1w", "0 dBW", "30", "30 dbm", "1000 mW"],
    [20, "100 mW", "100mw", "0.1 watts"],
    [90, "1 MW"],
    [-30, "1 µW", "1 μW", "1 uW", "−30", "– 30 dBm", "-60 dBW"],
    [0, "-0", "1 mW"],
  ],
  thresholdRatio: [
    [3, "3", "3×", "3:1"],
    [0.05, "5 %", "5%"],
    [1e-6, "−60 dB"],
  ],
  targetRcsM2: [
    [0.5, "0,5", ".5", ",5", "0,500", "0.5 m²", "0.5m2", "0.5 m^2", "5000 cm²"],
    [0.1, "−10 dBsm", "-10dBsm", "-10 dB m²"],
    [1e-8, "-80 dBsm"],
  ],
  clutterDensityPerM2: [
    [0.08, "800/ha", "800 / ha", "800 per hectare", "0.08 m⁻²", "0.08/m2", "80 000 /km²"],
    [0.003, "0.003 1/m²", "30 1/ha"],
    [1e-4, "1/ha"],
    [0, "0"],
  ],
  pathLossAtFarField: [
    [5.59e-7, "5.59×10⁻⁷", "5.59 · 10^−7", "0.000 000 559"],
    [null, "", "  ", "Auto", "null", "radar equation"],
  ],
  targetRangeM: [
    [1100, "1.1 km", "1.1k", "1100 M", "1100 metres"],
    [0.9144, "3 ft", "91.44 cm", "36 in"],
    [1852, "1 NM"],
  ],
  targetSpeedMps: [
    [5, "5", "5 m/s", "18 km/h", "18kph", "18 KM/H", "500 cm/s"],
    [4.4704, "10 mph", "10 MPH"],
    [9.26, "18 knots", "18 kn", "18kt"],
  ],
  rainMmPerH: [[12.7, "12.7 mm/h", "12.7 mm per hour", "0.5 in/hr"]],
  noiseTempK: [[290, "290 K", "290k", "16.85 °C", "62.33 °F"]],
  loss: [[10, "10 dB", "10x"]],
  gain: [[5.15, "5.15 dBi", "3 dBd"]],
  attenuation: [[0.015, "15 dB/km", "0.015 dB per m"]],
  time: [[2.5e-5, "25 µs", "25us", "0.025 ms", "25000 ns"]],
  angle: [[60, "60°", "60º", "60 deg"]],
  chance: [[0.9, "90 %", "0,9"]],
  count: [[16, "16", "16.0"]],
};

describe("parseQuantity", () => {
  test.each(Object.entries(EXACT))("reads each way of typing %s exactly", (key, rows) => {
    for (const [value, ...texts] of rows) {
      for (const text of texts)
        expect(parseQuantity(text, FIELDS[key]), text).toEqual({ ok: true, value });
    }
  });

  test("converts decibels and radians once", () => {
    expect(parseQuantity("3 dB", FIELDS.thresholdRatio).value).toBeCloseTo(1.99526231497, 10);
    expect(parseQuantity("2 W", FIELDS.txPowerDbm).value).toBeCloseTo(33.0102999566, 9);
    expect(parseQuantity("1 rad", FIELDS.angle).value).toBeCloseTo(57.2957795131, 9);
  });

  test.each([
    ["targetRangeM", "1,000", "Type 1000 or 1."],
    ["carrierHz", "2,400 GHz", "Type 2400 or 2.4."],
    ["bandwidthHz", "5 m", "milli or mega"],
    ["bandwidthHz", "5 mHz", "milli or mega"],
    ["txPowerDbm", "3 dB", "dBm or dBW"],
    ["noiseTempK", "2k", "kelvin or thousands"],
    ["targetRangeM", "5 nm", "nautical"],
    ["time", "1m", "minutes"],
    ["bandwidthHz", "5 kg", "“kg” does not fit here. Type a frequency in Hz"],
    ["targetRcsM2", "5 m", "m², cm² or dBsm"],
    ["carrierHz", "2.4", "2.4 Hz is too low. Type a value from 1 MHz to 1 THz."],
    ["chance", "90", "90 is too high"],
    ["txPowerDbm", "0 W", "That is too low"],
    ["txPowerDbm", "-1 W", "That is too low"],
    ["targetRangeM", "1e999", "That is too high"],
    ["count", "2.5", "whole number from 2 to 256"],
    ["targetRangeM", "", "Type a distance"],
    ["targetRangeM", "auto", "not a number"],
    ["targetRangeM", "1".repeat(101), "too long"],
  ])("%s refuses %j and says why", (key, text, words) => {
    expect(parseQuantity(text, FIELDS[key])).toEqual({
      ok: false,
      message: expect.stringContaining(words),
    });
  });

  test("refuses text that only starts as a number, or holds two", () => {
    const texts = ["NaN", "Infinity", "0x10", "1 5", "1.2.3", "1,2,3", "10-20", "1/2", "1½", "--5"];
    for (const text of [
      ...texts,
      "1e",
      "5 m m2",
      "2^3",
      "1e3e3",
      "12,34,567",
      ".",
      "5 constructor",
    ])
      expect(parseQuantity(text, FIELDS.targetRangeM).ok, text).toBe(false);
  });

  test("keeps to a narrower range when given one", () => {
    expect(parseQuantity("2", FIELDS.targetRangeM, { min: 3, max: 1e6 }).message).toBe(
      "2 m is too low. Type a value from 3 m to 1000 km.",
    );
  });

  test("any text gives an accepted value or a clean message", () => {
    const scraps = [..."0159.,-+e ×^%/⁻²", "10", "dB", "W", "m", "k", "Hz", "ha", "°"];
    const text = fc.oneof(
      fc.string({ unit: fc.constantFrom(...scraps) }),
      fc.string({ unit: "binary" }),
    );
    const property = fc.property(
      fc.constantFrom(...Object.values(FIELDS)),
      text,
      (field, typed) => {
        const parsed = parseQuantity(typed, field);
        return parsed.ok
          ? accepts(field, parsed.value)
          : !/NaN|undefined|Infinity/.test(parsed.message);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 4000 });
  });
});

describe("formatForBox", () => {
  test.each([
    ["carrierHz", 2.412345e9, "2.412345 GHz"],
    ["bandwidthHz", 351234567.89, "351.2 MHz"],
    ["txPowerDbm", -10, "−10 dBm"],
    ["pathLossAtFarField", null, ""],
    ["chance", 0.99998765432, "0.9999877"],
  ])("shows %s = %s as %j", (key, value, text) => {
    expect(formatForBox(value, FIELDS[key])).toBe(text);
  });

  test.each(Object.entries(FIELDS))("%s reads back to four digits", (_, field) => {
    const { min, max } = field;
    const evenly = fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
    const values = field.whole
      ? fc.integer({ min, max })
      : fc.oneof(fc.double({ min, max, noNaN: true }), evenly);
    const floor = ["dB", "dBm", "dBi"].includes(field.unit) ? 1e-3 : Number.MIN_VALUE;
    const property = fc.property(values, (value) => {
      const parsed = parseQuantity(formatForBox(value, field), field);
      return parsed.ok && Math.abs(parsed.value - value) <= 5e-4 * Math.abs(value) + floor;
    });
    fc.assert(property, { seed: 4, numRuns: 150, examples: [[min], [max]] });
  });
});
