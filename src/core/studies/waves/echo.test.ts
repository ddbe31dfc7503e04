import { describe, expect, test } from "vitest";
import { echoWidth } from "../../../../fixtures/echo-widths.ts";
import { readReference } from "../../../../fixtures/reference.ts";
import { echo } from "../../index.ts";
import { inlineRunner } from "../tasks.ts";

const solve = (scene) => inlineRunner.run("echo", { scene });
const cases = readReference("waves").filter((each) => each.expect.echoWidthM);

test.each(cases)("the echo of reference scene %#", async (each) => {
  const { rangesM, echoWidthM, warnings } = await echo(each.scene);
  const exact = each.expect.echoWidthM;
  const errors = exact.map((widthM, index) => Math.abs(echoWidthM[index] - widthM));
  expect(rangesM).toEqual(each.scene.rangesM);
  expect(Math.max(...errors) / Math.max(...exact)).toBeLessThanOrEqual(each.echoShareOfPeak);
  expect(warnings).toEqual([]);
});

test("an empty scene echoes nothing, at round ranges out to its corners", async () => {
  const { rangesM, echoWidthM } = await solve({ sizeM: 4 });
  expect(rangesM).toEqual(Array.from({ length: 28 }, (_, index) => (index + 1) / 10));
  expect(echoWidthM).toEqual(rangesM.map(() => 0));
});

describe("a lone small scatterer", () => {
  // Faint, since a strong scatterer delays its echo and so shifts the curve.
  const cylinder = { x: 1.2, y: 0.9, radiusM: 0.02, permittivity: 1.1 };
  const scene = { sizeM: 3, cellsPerWavelength: 30, scatterers: [cylinder] };

  test.each([5e7, 2e8, 4e8])("reads its series width, in a band of %d Hz", async (bandwidthHz) => {
    const { echoWidthM } = await solve({ ...scene, bandwidthHz, rangesM: [1.5] });
    expect(Math.abs(echoWidthM[0] / echoWidth(cylinder, 1e9) - 1)).toBeLessThan(0.05);
  });

  test("falls off as the Gaussian cell", async () => {
    const rangeCellM = 299_792_458 / (2 * 2e8);
    const offsets = [0, -1, -0.5, 0.5, 1];
    const rangesM = offsets.map((cells) => 1.5 + cells * rangeCellM);
    const { echoWidthM } = await solve({ ...scene, bandwidthHz: 2e8, rangesM });
    offsets.forEach((cells, index) => {
      const exact = (rangesM[index] / 1.5) ** 2 * Math.exp(-Math.PI * cells ** 2);
      expect(Math.abs(echoWidthM[index] / echoWidthM[0] / exact - 1)).toBeLessThan(0.06);
    });
  });
});

test("a ringing body reads the same whether or not the run goes on", async () => {
  const scatterers = [{ x: 0.9, y: 0.2, radiusM: 0.3, permittivity: 12 }];
  const scene = { sizeM: 4, scatterers, bandwidthHz: 3e8 };
  const short = await solve({ ...scene, rangesM: [0.6, 1.5] });
  const long = await solve({ ...scene, rangesM: [0.6, 1.5, 30] });
  short.echoWidthM.forEach((widthM, at) => expect(widthM / long.echoWidthM[at]).toBeCloseTo(1, 2));
  expect(long.warnings.map(({ code }) => code)).toContain("beyond-region");
});

test("an echo that the grid delays by half a range cell brings a warning", async () => {
  const scatterers = [{ x: 7, y: 0, radiusM: 0.03, permittivity: 1.1 }];
  const rangesM = [7, 7.1, 7.2, 7.3, 7.4];
  const { echoWidthM, warnings } = await solve({ scatterers, rangesM, bandwidthHz: 4e8 });
  expect(rangesM[echoWidthM.indexOf(Math.max(...echoWidthM))]).toBe(7.2);
  expect(warnings).toEqual([{ code: "late-echo", message: expect.stringMatching(/about 0\.2/) }]);
});

test.each([
  [{ bandwidthHz: 4.1e8 }, "bandwidthHz", /at most 400000000, which is 0.4 of carrierHz/],
  [{ bandwidthHz: 1 }, "bandwidthHz", /Widen the band/],
  [{ rangesM: [0] }, "rangesM[0]", /must be a number from/],
  [{ rangesM: [1e6] }, "rangesM", /Keep rangesM within/],
])("%j is refused", async (scene, key, message) => {
  await expect(solve(scene)).rejects.toMatchObject({
    key,
    message: expect.stringMatching(message),
  });
});
