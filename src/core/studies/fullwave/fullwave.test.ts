import { sum } from "d3-array";
import { expect, test } from "vitest";
import { echoWidth } from "../../../../fixtures/echo-widths.ts";
import { createRandom } from "../../math/random/generator.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { inlineRunner } from "../tasks.ts";
import { drawScene, isClear } from "./solve-scene.ts";
import { fullwaveOn } from "./fullwave.ts";
import { meanScatterers, reachM } from "./region.ts";
import { theoriesOf } from "./theories.ts";

const REFERENCE = { targetRangeM: 5, bandwidthHz: 2e8, targetRcsM2: 0.8, clutterRcsM2: 0.8 };
const SMALL = { targetRangeM: 1, farFieldM: 0.5, bandwidthHz: 4e8, clutterDensityPerM2: 0.3 };

test.each([
  [0.01, 0.889, 0.871],
  [0.05, 0.555, 0.544],
  [0.1, 0.308, 0.351],
])("the theories at a density of %s", (clutterDensityPerM2, theorem1, coherentTheory) => {
  const scenario = resolveScenario({ ...REFERENCE, clutterDensityPerM2, cellModel: "exact" });
  expect(theoriesOf(scenario)).toMatchObject({
    theorem1: expect.closeTo(theorem1, 3),
    coherentTheory: expect.closeTo(coherentTheory, 3),
  });
});

test("scenes have the scenario's density and mean echo width, and no overlaps", () => {
  const changes = { clutterDensityPerM2: 0.02, weibullShape: 2, rcsConvention: "mean" };
  const scenario = resolveScenario({ ...REFERENCE, ...changes });
  const drawn = Array.from({ length: 300 }, (_, at) => drawScene(createRandom(1, at), scenario));
  const cylinders = drawn.flatMap(({ scene }) => scene.scatterers);

  const count = cylinders.length + sum(drawn.map(({ dropped }) => dropped));
  const expected = drawn.length * meanScatterers(scenario);
  expect(Math.abs(count - expected)).toBeLessThan(4 * Math.sqrt(expected));

  const meanWidthM = sum(cylinders.map((each) => echoWidth(each, 1e9))) / cylinders.length;
  const standardError = 0.8 * Math.sqrt((4 / Math.PI - 1) / cylinders.length);
  expect(Math.abs(meanWidthM - 0.8)).toBeLessThan(4 * standardError);

  const facesM = cylinders.map(({ x, y, radiusM }) => Math.hypot(x, y) - radiusM);
  expect(Math.min(...facesM)).toBeGreaterThan(scenario.farFieldM);
  expect(Math.max(...facesM)).toBeLessThan(reachM(scenario));
  const isApart = ({ x, y, radiusM }, at, all) => isClear(all.slice(0, at), [x, y], radiusM);
  expect(drawn.every(({ scene }) => scene.scatterers.every(isApart))).toBe(true);
});

test("a short run lies within 3 standard errors of the exact series", async () => {
  const exact = { pdc: 0.543, standardError: 0.008 };
  const scenario = { ...REFERENCE, clutterDensityPerM2: 0.05 };
  const { pdc, low, high } = await fullwaveOn(inlineRunner, scenario, { scenes: 40 });
  const standardError = Math.hypot((high - low) / (2 * 1.96), exact.standardError);
  expect(Math.abs(pdc - exact.pdc)).toBeLessThan(3 * standardError);
}, 60_000);

test("with no clutter, only the noise is left", async () => {
  const scenario = { ...SMALL, clutterDensityPerM2: 0, txPowerDbm: -50 };
  const result = await fullwaveOn(inlineRunner, scenario, { scenes: 1 });
  const { pdc, unshadowedPdc, theorem1, waveTheory } = result;
  expect(waveTheory).toBeCloseTo(theorem1, 12);
  expect(theorem1).toBeGreaterThan(0.1);
  expect(theorem1).toBeLessThan(0.9);
  expect([pdc, unshadowedPdc]).toEqual([expect.closeTo(theorem1, 5), expect.closeTo(theorem1, 5)]);
});

test("the scenario's own width and height change nothing, and a warning says so", async () => {
  const plain = await fullwaveOn(inlineRunner, SMALL, { scenes: 1 });
  const wide = { ...SMALL, clutterWidthM: 0.3, clutterHeightM: 0 };
  expect(await fullwaveOn(inlineRunner, wide, { scenes: 1 })).toEqual({
    ...plain,
    warnings: [...plain.warnings, expect.objectContaining({ code: "width-not-used" })],
  });
});

test("a seed gives one result on any width, and progress shows each scene", async () => {
  const heard = [];
  const options = { scenes: 5, seed: 3, mapSize: 16, onProgress: (each) => heard.push(each) };
  const wide = await fullwaveOn({ ...inlineRunner, width: 3 }, SMALL, options);
  expect(await fullwaveOn(inlineRunner, SMALL, { scenes: 5, seed: 3 })).toEqual(wide);
  expect(await fullwaveOn(inlineRunner, SMALL, { scenes: 5 })).not.toMatchObject({ pdc: wide.pdc });
  expect(heard.map(({ scenes }) => scenes)).toEqual([1, 2, 3, 4, 5]);
  expect(sum(heard.map(({ latest }) => latest.pdc)) / 5).toBeCloseTo(wide.pdc, 12);
  expect(heard[0].latest.map.size).toBe(16);
});

test("a scenario that does not fit is refused, with the nearest that does", async () => {
  await expect(fullwaveOn(inlineRunner, { bandwidthHz: 1e9 })).rejects.toMatchObject({
    code: "unsupported",
    key: "bandwidthHz",
    message: expect.stringMatching(/0\.4 of its carrier.*bandwidthHz=400000000\.$/),
  });
});

test("a run goes on from the scenes already solved, to the same result", async () => {
  const [solved, heard] = [new Map(), []];
  await fullwaveOn(inlineRunner, SMALL, { scenes: 2, solved });
  const onProgress = ({ scenes }) => heard.push(scenes);
  const resumed = await fullwaveOn(inlineRunner, SMALL, { scenes: 4, solved, onProgress });
  expect(heard).toEqual([3, 4]);
  expect(resumed).toEqual(await fullwaveOn(inlineRunner, SMALL, { scenes: 4 }));
});

test("a few enlarged conductors bring a warning if each could hide the target", async () => {
  const scenario = { ...SMALL, clutterRcsM2: 0.8, targetRcsM2: 0.01 };
  const { warnings } = await fullwaveOn(inlineRunner, scenario, { scenes: 1 });
  expect(warnings.map(({ code }) => code)).toContain("faint-clutter");
});
