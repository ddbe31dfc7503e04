import { expect, test } from "vitest";
import { resolveScenario } from "../scenario/resolve.ts";
import { blindSpeedMps, dopplerGains } from "./doppler.ts";

const X_BAND = { carrierHz: 1e10, pulseIntervalS: 1e-3 };
const WAVELENGTH_M = 299_792_458 / X_BAND.carrierHz;
const gainsOf = (input) => dopplerGains(resolveScenario({ ...X_BAND, ...input }));

/** The bin's power gain for an echo of one speed, by the sum over its pulses. */
function toneGain(pulses, binMps, echoMps) {
  const phase = (speed, m) => (4 * Math.PI * speed * m * X_BAND.pulseIntervalS) / WAVELENGTH_M;
  const [re, im] = [Math.cos, Math.sin].map((part) => {
    const u = Array.from(
      { length: pulses },
      (_, m) => Math.sin((Math.PI * (m + 0.5)) / pulses) ** 2 * part(phase(binMps, m)),
    );
    const mean = u.reduce((sum, value) => sum + value) / pulses;
    return u.map((value) => value - mean);
  });
  let [real, imaginary, energy] = [0, 0, 0];
  for (let m = 0; m < pulses; m++) {
    const [cos, sin] = [Math.cos(phase(echoMps, m)), Math.sin(phase(echoMps, m))];
    real += re[m] * cos + im[m] * sin;
    imaginary += re[m] * sin - im[m] * cos;
    energy += re[m] ** 2 + im[m] ** 2;
  }
  return (real ** 2 + imaginary ** 2) / energy;
}

/** The mean of that over normal speeds. Every term is positive, so nothing cancels. */
function spreadGain(pulses, binMps, meanMps, spreadMps) {
  let sum = 0;
  for (let z = -8; z <= 8; z += 0.125)
    sum += Math.exp((-z * z) / 2) * toneGain(pulses, binMps, meanMps + z * spreadMps);
  return (sum * 0.125) / Math.sqrt(2 * Math.PI);
}

test("one pulse has no filter, and two are a canceller", () => {
  expect(gainsOf({ windSpeedMps: 9 })).toEqual({ target: 1, clutter: 1 });
  expect(gainsOf({ pulses: 2, targetSpeedMps: WAVELENGTH_M / 4e-3 }).target).toBeCloseTo(2, 12);
});

test.each([3, 17, 100])("the gains of %i pulses are means over the echoes' speeds", (pulses) => {
  const speeds = { targetSpeedMps: 0.6, targetSpreadMps: 0.2, clutterSpreadMps: 0.1 };
  const { target, clutter } = gainsOf({ ...speeds, pulses, stabilityDb: 150 });
  expect(target / spreadGain(pulses, 0.6, 0.6, 0.2)).toBeCloseTo(1, 8);
  expect(clutter / spreadGain(pulses, 0.6, 0, 0.1)).toBeCloseTo(1, 8);
});

test("clutter that hardly moves keeps its digits 150 dB down", () => {
  const quiet = { pulses: 4096, targetSpeedMps: 3, stabilityDb: 150 };
  expect(gainsOf(quiet).clutter).toBe(1e-15);
  const leaked = gainsOf({ ...quiet, clutterSpreadMps: 1e-5 }).clutter - 1e-15;
  expect(Math.abs(leaked - spreadGain(4096, 3, 0, 1e-5))).toBeLessThan(1e-18);
});

test("rounding stays under 1e-14 for clutter that loses all its correlation", () => {
  const input = { pulses: 4096, targetSpeedMps: 3, stabilityDb: 150, clutterSpreadMps: 3e-3 };
  const expected = spreadGain(4096, 3, 0, 3e-3) + 1e-15;
  expect(Math.abs(gainsOf(input).clutter - expected)).toBeLessThan(1e-14);
});

test.each([0, 1, 7])("a target at %i times the blind speed has the least gain", (multiple) => {
  const targetSpeedMps = multiple * blindSpeedMps(X_BAND);
  expect(gainsOf({ pulses: 128, targetSpeedMps }).target).toBe(1e-12);
});
