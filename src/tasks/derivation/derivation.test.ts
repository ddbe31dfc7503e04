import { createContext, runInContext } from "node:vm";
import gamma from "@stdlib/math-base-special-gamma";
import fc from "fast-check";
import katex from "katex";
import { describe, expect, it } from "vitest";
import { PARAMETERS } from "../../core/scenario/parameters.ts";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { summary } from "../advice/summary.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { EQUATIONS, derivation } from "./derivation.ts";

const KEYS = Object.keys(EQUATIONS);

const derivationOf = (key, input = {}) =>
  runToEnd(derivation({ key, scenario: resolveScenario(input) }));

/** From 0 to ∞, by the trapezium rule in ln t. */
function integral(integrand) {
  const step = 0.05;
  let sum = 0;
  for (let u = -400; u < 5; u += step) sum += integrand(Math.exp(u)) * Math.exp(u) * step;
  return sum;
}

const calculator = createContext({
  frac: (top) => (bottom) => top / bottom,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log10: Math.log10,
  ln: Math.log,
  pi: Math.PI,
  Gamma: gamma,
  integral,
  erfcx: (x) => (2 / Math.sqrt(Math.PI)) * integral((t) => Math.exp(-t * t - 2 * t * x)),
});

/** Does the arithmetic that a reader sees, knowing nothing but its TeX. */
function calculate(tex) {
  const script = tex
    .replace(/\\,\\mathrm\{(?:[^{}]|\{[^{}]*\})*\}/g, "")
    .replace(/\\left|\\right/g, "")
    .replace(/\{\\times\}10\^\{(-?\d+)\}/g, "e$1")
    .replace(/10\^\{(-?\d+)\}/g, "1e$1")
    // exp(x²) erfc(x) is taken whole, since its factors overflow.
    .replace(
      /e\^\{\((.+)\)\^2 \/ 4\} \\cdot \\operatorname\{erfc\}(?=\(\\frac\{\1\}\{2\}\))/,
      "erfcx",
    )
    .replace(/\\int_0\^\\infty (.*) dt/, "integral((t) => $1)")
    .replace(/\[(.*)\\le(.*)\]/, "Number($1 <= $2)")
    .replace(/(\d)\\pi/g, "$1 * pi")
    .replaceAll("\\log_{10}", "log10")
    .replaceAll("\\cdot", "*")
    .replaceAll("^", "**")
    .replaceAll("{", "(")
    .replaceAll("}", ")")
    .replaceAll("\\", "");
  return runInContext(script, calculator);
}

/** Anywhere on a key's slider. */
function along(key) {
  const { min, max, scale } = PARAMETERS[key].slider;
  const at = (share) => (scale === "log" ? min * (max / min) ** share : min + (max - min) * share);
  const values = fc.integer({ min: 0, max: 1000 }).map((step) => at(step / 1000));
  return PARAMETERS[key].whole ? values.map(Math.round) : values;
}

const anyOf = (key) =>
  PARAMETERS[key].kind === "choice"
    ? fc.constantFrom(...Object.keys(PARAMETERS[key].options))
    : along(key);

// The models with no arithmetic to check are slow, and have cases of their own below.
const LEFT_ALONE = ["clutterSum", "clusterSize", "clutterWidthM", "arrayElements", "farFieldM"];
const varied = Object.keys(PARAMETERS).filter((key) => !LEFT_ALONE.includes(key));
const scenarios = fc
  .tuple(
    fc.record({
      ...Object.fromEntries(varied.map((key) => [key, anyOf(key)])),
      targetModel: fc.constantFrom("swerling1", "swerling3"),
      weibullShape: fc.constantFrom(0.5, 1, 1.5, 2),
      beamwidthDeg: fc.constantFrom(20, 90),
      // A narrower beam can miss the target by more decades than the calculator has.
      elevationBeamwidthDeg: fc.constantFrom(40, 120),
    }),
    fc.subarray(varied),
  )
  .map(([values, keys]) => Object.fromEntries(keys.map((key) => [key, values[key]])));

/** Checks every derivation of a scenario, and returns the keys that had arithmetic to check. */
function checkArithmetic(input, keys = KEYS) {
  return keys.filter((key) => {
    const { valuesTex, resultTex, value, method, note } = derivationOf(key, input);
    if (valuesTex === undefined) {
      expect(method ?? note, `${key} says how it is found`).toBeTypeOf("string");
      return false;
    }
    // Half a unit of the third digit is between 0.05% and 0.5%.
    const scale = /^(snr|doppler.*)Db$/.test(key) ? 1 + Math.abs(value) : value + 1e-300;
    const error = Math.abs(calculate(valuesTex) - value) / scale;
    expect(error, `${key} = ${valuesTex}`).toBeLessThan(5e-4);
    expect(Math.abs(calculate(resultTex) - value) / scale, resultTex).toBeLessThanOrEqual(5e-3);
    return true;
  });
}

describe("the arithmetic that is shown", () => {
  it("gives every result of the paper's own scenario", () => {
    expect(checkArithmetic({})).toEqual(KEYS.filter((key) => !/^(doppler|elevation)/.test(key)));
  });

  it("gives every result with a Doppler filter, a tilted beam and rain", () => {
    const mount = { radarHeightM: 3, tiltDeg: 5, elevationBeamwidthDeg: 30, rainMmPerH: 50 };
    const checked = checkArithmetic({ ...mount, pulses: 64, windSpeedMps: 8, carrierHz: 24e9 });
    expect(KEYS.filter((key) => !checked.includes(key))).toEqual(["dopplerGain"]);
  });

  it("gives the result across the sliders", () => {
    for (const input of fc.sample(scenarios, { seed: 7, numRuns: 60 })) checkArithmetic(input);
  });

  it.each([
    { weibullShape: 2 },
    { weibullShape: 0.3, rcsConvention: "mean", clutterSuppressionDb: 7 },
    { antenna: "sector", txGainDbi: 12, noiseFigureDb: 5, attenuationDbPerM: 0.2 },
    { clutterRcsM2: 1e-8, clutterDensityPerM2: 100, targetRangeM: 300 },
    { clutterDensityPerM2: 7.7777 },
    { clutterDensityPerM2: 7, txPowerDbm: -37 },
    { clusterSize: 5 },
    { clusterSize: 5, targetModel: "swerling3" },
    { clutterDensityPerM2: 0, targetModel: "swerling0" },
    { clutterDensityPerM2: 0, targetModel: "swerling0", txPowerDbm: -20 },
    { clutterDensityPerM2: 0, clutterSum: "coherent" },
  ])("gives P_DC for %o", (input) => {
    expect(checkArithmetic(input)).toContain("pdc");
  });
});

describe("with shadows", () => {
  const room = { clutterWidthM: 0.5, clutterDensityPerM2: 0.1, carrierHz: 1e10 };

  it("P_DC is not given Theorem 1's arithmetic, and its three factors multiply to it", () => {
    const pdc = derivationOf("pdc", room);
    expect(pdc).toMatchObject({ ours: true, valuesTex: undefined, value: evaluate(room).pdc });
    expect(katex.renderToString(pdc.formulaTex, { strict: true })).toContain("g_i");
    const factors = ["noiseFactor", "shadowFactor", "clutterFactor"];
    expect(checkArithmetic(room, factors)).toEqual(factors);
    const product = factors.reduce((all, key) => all * derivationOf(key, room).value, 1);
    expect(product).toBeCloseTo(pdc.value, 12);
  });

  it.each(["saturationPowerDbm", "matchedThreshold"])("%s says why it has no value", (key) => {
    const note = expect.stringMatching(/shadow/i);
    expect(derivationOf(key, room)).toMatchObject({ value: null, formulaTex: undefined, note });
  });
});

describe("a derivation", () => {
  it("ends on the value that the page shows", () => {
    for (const input of [{}, { targetModel: "swerling3", cellModel: "exact" }, { pulses: 16 }]) {
      const shown = { ...evaluate(input), ...runToEnd(summary(resolveScenario(input))) };
      shown.saturationPowerDbm = 10 ** (shown.saturationPowerDbm / 10 - 3);
      for (const key of KEYS.filter((name) => name in shown && shown[name] !== null))
        expect(derivationOf(key, input).value / shown[key], key).toBeCloseTo(1, 10);
    }
  });

  it.each([
    ["pdc", { clutterSum: "coherent" }, "quadrature"],
    ["pdc", { targetModel: "swerling0" }, "transform"],
    ["pdc", { targetModel: "swerling0", clutterSum: "coherent" }, "simulation"],
    ["clutterTerm", { clusterSize: 5 }, "quadrature"],
    ["clutterTerm", { antenna: "array" }, "quadrature"],
    ["clutterTerm", { cellModel: "gaussian" }, "quadrature"],
    ["optimumBandwidthHz", { cellModel: "exact" }, "search"],
  ])("of %s for %o is ours, by %s", (key, input, method) => {
    const step = derivationOf(key, input);
    expect(step).toMatchObject({ ours: true, method, valuesTex: undefined });
    expect(() => katex.renderToString(step.formulaTex ?? "", { strict: true })).not.toThrow();
  });

  it.each([
    {},
    { weibullShape: 2, targetModel: "swerling3", lossDb: 3, integrationTimeS: 1e-3 },
    { targetRangeM: 1e6, attenuationDbPerM: 10, weibullShape: 3, rcsConvention: "mean" },
  ])("is sound TeX for %o", (input) => {
    for (const key of KEYS) {
      const { symbolTex, formulaTex, valuesTex, resultTex } = derivationOf(key, input);
      const tex = [symbolTex, formulaTex, valuesTex, resultTex].join(" = ");
      expect(tex).not.toMatch(/NaN|Infinity|undefined|[<*]/);
      expect(() => katex.renderToString(tex, { strict: true })).not.toThrow();
    }
  });

  it("writes a path gain that is too small for a number", () => {
    const { resultTex } = derivationOf("pathGain", { targetRangeM: 3e5, attenuationDbPerM: 10 });
    expect(resultTex).toBe("5.59{\\times}10^{-600027}");
  });

  it("says where it corrects the print", () => {
    expect(derivationOf("j", { weibullShape: 2 }).correction).toContain("erfc");
    expect(derivationOf("matchedThreshold").correction).toContain("only falls");
  });
});
