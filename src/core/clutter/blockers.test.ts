import { expect, test } from "vitest";
import { expectShare, meanOf } from "../../../fixtures/sampling.ts";
import { createRandom } from "../math/random/generator.ts";
import { resolveScenario } from "../scenario/resolve.ts";
import { blockedStretch, castsShadows, stripGain } from "./blockers.ts";
import { shadowSampler } from "./shadow-sampler.ts";

/** With heights 6 m apart, the path is 8 m over the ground. */
const PATH = {
  clutterWidthM: 0.5,
  clutterHeightM: null,
  farFieldM: 0.3,
  targetRangeM: 10,
  radarHeightM: 7,
  targetHeightM: 1,
};

test.each([
  [{}, [0.3, 7.5]],
  [{ clutterHeightM: 7 }, [0.3, 7.5]],
  [{ clutterHeightM: 4 }, [4, 7.5]],
  [{ clutterHeightM: 2.5, radarHeightM: 1, targetHeightM: 7 }, [0.3, 2]],
  [{ clutterHeightM: 1, radarHeightM: 1 }, [0.3, 9.5]],
  [{ clutterHeightM: 0.9 }, null],
  [{ clutterHeightM: 1.2 }, null],
  [{ clutterWidthM: 0 }, null],
  [{ clutterWidthM: 8 }, null],
])("with %j the path can be blocked over %j", (keys, stretch) => {
  const expected = stretch?.map((metres) => expect.closeTo(metres, 12)) ?? null;
  expect(blockedStretch({ ...PATH, ...keys })).toEqual(expected);
  expect(castsShadows({ ...PATH, ...keys, clutterDensityPerM2: 1 })).toBe(stretch !== null);
  expect(castsShadows({ ...PATH, ...keys, clutterDensityPerM2: 0 })).toBe(false);
});

/** Its Fresnel radius is 0.1 m. */
const STRIP = { widthM: 100, alongM: 2, besideM: 0, pathM: 4, wavelengthM: 0.01, cellM: 1 };

test("an edge on the path halves the field, and its first fringe adds 2.74 dB both ways", () => {
  expect(stripGain({ ...STRIP, besideM: 50 })).toBeCloseTo(1 / 16, 9);
  const fringe = stripGain({ ...STRIP, besideM: 50 + 0.12172 / Math.SQRT2 });
  expect(10 * Math.log10(fringe)).toBeCloseTo(2.737, 2);
});

test("a strip hides all behind it, and nothing if it is far off or has no width", () => {
  expect(stripGain(STRIP)).toBeLessThan(1e-30);
  expect(stripGain({ ...STRIP, besideM: 100 })).toBeCloseTo(1, 12);
  expect(stripGain({ ...STRIP, widthM: 0, besideM: 0.07 })).toBeCloseTo(1, 12);
});

test("a path is clear as often as its ground holds no scatterer", () => {
  const keys = { ...PATH, radarHeightM: 1, farFieldM: 5, clutterWidthM: 0.001, carrierHz: 3e10 };
  const { drawGain } = shadowSampler(resolveScenario({ ...keys, clutterDensityPerM2: 0.1 }));
  // Half an ellipse with the semi-axes d / 2 and 6 F, beside a band of the width b.
  const areaM2 = (Math.PI / 2) * 5 * 6 * Math.sqrt(0.01 * 2.5) + 5 * 0.001;
  const random = createRandom(1);
  const gains = Array.from({ length: 20_000 }, () => drawGain(random));
  const clear = meanOf(gains, (gain) => gain === 1);
  expectShare(clear, Math.exp(-0.1 * areaM2), gains.length);
});
