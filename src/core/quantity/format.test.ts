import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatBeside, marginDigits, formatNumber, formatQuantity, formatTick } from "./format.ts";

const plainSpaces = (text) => text.replace(/\s/g, " ");

describe("formatQuantity", () => {
  test.each([
    [3.5123e8, "Hz", "351 MHz"],
    [999.96e6, "Hz", "1 GHz"],
    [1e12, "Hz", "1 THz"],
    [1.499, "m", "1.5 m"],
    [0.15, "m", "15 cm"],
    [0.0015, "m", "1.5 mm"],
    [1e6, "m", "1000 km"],
    [0, "m", "0 m"],
    [2.5e-5, "s", "25 µs"],
    [-10, "dBm", "−10 dBm"],
    [-3e-15, "dB", "0 dB"],
    [1234, "dB", "1230 dB"],
    [0.003, "/m²", "0.003 /m²"],
    [1e-8, "m²", "1×10⁻⁸ m²"],
    [1e5, "K", "100 000 K"],
    [60, "°", "60°"],
    [5.5912e-7, "ratio", "5.59×10⁻⁷"],
    [0.86812, "probability", "0.868"],
    [0.5, "probability", "0.500"],
    [0.99961, "probability", "0.9996"],
    [1 - 2e-9, "probability", "1 − 2×10⁻⁹"],
    [1.2e-5, "probability", "1.2×10⁻⁵"],
    [1, "probability", "1"],
    [0, "probability", "0"],
    [null, "Hz", "—"],
    [NaN, "m", "—"],
    [-Infinity, "dB", "−∞ dB"],
  ])("shows %s %s as %s", (value, unit, text) => {
    expect(plainSpaces(formatQuantity(value, unit))).toBe(text);
  });

  test("keeps a unit on its number's line", () => {
    expect(formatQuantity(30, "dBm")).toBe("30\u00a0dBm");
  });

  test("never rounds a probability to certainty", () => {
    const open = fc.double({ min: 0, max: 1, minExcluded: true, maxExcluded: true, noNaN: true });
    const isUncertain = (p) => !/^[01](\.0*)?$/.test(formatQuantity(p, "probability"));
    fc.assert(fc.property(open, isUncertain), { seed: 1, numRuns: 1000 });
  });
});

test("no number is shown with an e, a hyphen or NaN", () => {
  const isTypeset = (value) => !/e|-|NaN/.test(formatNumber(value));
  fc.assert(fc.property(fc.double(), isTypeset), { seed: 2, numRuns: 1000 });
});

test.each([
  [1e8, "Hz", "100 MHz"],
  [0, "Hz", "0"],
  [0.15, "m", "0.15"],
  [0.1 + 0.2, "probability", "0.3"],
  [0.99999, "probability", "0.99999"],
  [1e-6, "probability", "10⁻⁶"],
  [2e-4, "/m²", "2×10⁻⁴"],
  [-20, "dBm", "−20"],
])("a tick at %s %s reads %s", (value, unit, text) => {
  expect(plainSpaces(formatTick(value, unit))).toBe(text);
});

test.each([
  [0.89962, 0.9, "0.8996"],
  [0.8999996, 0.9, "0.8999996"],
  [0.90004, 0.9, "0.900"],
  [0.90049, 0.9004, "0.9005"],
  [0.868, 0.9, "0.868"],
])("%d beside a required %d reads %s", (value, required, text) => {
  expect(formatBeside(value, required)).toBe(text);
});

test("a slight margin has few digits", () => {
  const shown = [0.00691, -0.234, 12.34].map((dB) => formatNumber(dB, marginDigits(dB)));
  expect(shown).toEqual(["0.007", "−0.23", "12.3"]);
});
