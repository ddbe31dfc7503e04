import { describe, expect, test } from "vitest";
import { readReference } from "../../../../fixtures/reference.ts";
import { field } from "../../index.ts";
import { hankelMagnitude } from "../../math/bessel.ts";
import { fieldRatio } from "../../scattering/cylinder.ts";
import { inlineRunner } from "../tasks.ts";

const WAVELENGTH_M = 0.299792458;

const solve = (scene, mapSize, options) => inlineRunner.run("field", { scene, mapSize }, options);
const rmsError = (found, exact) =>
  Math.hypot(...found.map((value, index) => value - exact[index])) / Math.sqrt(exact.length);

describe("the reference scenes", () => {
  const cases = readReference("waves");

  test.each(cases.filter((each) => each.expect.probes))("probes of scene %#", async (each) => {
    const { probes, warnings } = await field(each.scene);
    expect(probes).toHaveLength(each.expect.probes.length);
    expect(rmsError(probes, each.expect.probes)).toBeLessThanOrEqual(each.probeRms);
    expect(warnings).toEqual([]);
  });

  test.each(cases.filter((each) => each.expect.powerRatio))("rings at full size", async (each) => {
    const { rings, warnings } = await field(each.scene);
    expect(rings.map(({ rangeM }) => rangeM)).toEqual(each.scene.ringsM);
    rings.forEach(({ rangeM, powerRatio, pathGain }, index) => {
      expect(Math.abs(powerRatio - each.expect.powerRatio[index])).toBeLessThan(each.ringTolerance);
      const freeSpace = WAVELENGTH_M / (8 * Math.PI ** 3 * rangeM ** 2);
      expect(pathGain / freeSpace).toBeCloseTo(powerRatio ** 2, 10);
    });
    expect(warnings.map(({ code }) => code)).toEqual(["coarse-grid"]);
  });
});

describe("against the exact series, the error falls", () => {
  const probes = Array.from({ length: 24 }, (_, index) => [
    0.55 * Math.cos(index),
    0.55 * Math.sin(index),
  ]);

  // A staircase is right only to first order in the cell.
  test.each([
    ["as the square of the cell for a dielectric", 3, 1.7],
    ["as the cell for a conductor", "conductor", 0.9],
  ])("%s", async (_, permittivity, order) => {
    const cylinder = { x: 0.27, y: 0.11, radiusM: 0.09, permittivity };
    const exact = probes.map((probe) => fieldRatio(cylinder, probe, 1e9));
    const errors = [];
    for (const cellsPerWavelength of [10, 20, 40]) {
      const found = await solve({ sizeM: 1.2, cellsPerWavelength, scatterers: [cylinder], probes });
      errors.push(rmsError(found.probes, exact));
    }
    expect(errors[1]).toBeLessThan(errors[0]);
    expect(Math.log2(errors[0] / errors[2]) / 2).toBeGreaterThan(order);
  });
});

describe("free space", () => {
  const monitors = {
    probes: [
      [0, 0],
      [1.5, -1.5],
      [0.3, 0.2],
    ],
    ringsM: [0.01, 1.5],
  };

  test("an empty scene has ratios of 1", async () => {
    const { probes, rings } = await solve({ sizeM: 3, ...monitors });
    expect([...probes, ...rings.map(({ powerRatio }) => powerRatio)]).toEqual([1, 1, 1, 1, 1]);
  });

  test.each([4, 10, 25])(
    "so has a body of air, at %d cells per wavelength",
    async (cellsPerWavelength) => {
      const scatterers = [{ x: 0.5, y: 0, radiusM: 0.7, permittivity: 1 }];
      const { probes, rings } = await solve({
        sizeM: 3,
        cellsPerWavelength,
        scatterers,
        ...monitors,
      });
      for (const ratio of [...probes, ...rings.map(({ powerRatio }) => powerRatio)]) {
        expect(ratio).toBeCloseTo(1, 3);
      }
    },
  );
});

describe("the map", () => {
  test("decays as the Hankel function in free space", async () => {
    const { map } = await solve({ sizeM: 3, cellsPerWavelength: 20 }, 64);
    expect(map).toMatchObject({ size: 64, sizeM: 3 });
    const metres = (pixel) => ((pixel + 0.5) / 64 - 0.5) * 3;
    const errors = [...map.values].map((value, pixel) => {
      const rangeM = Math.hypot(metres(pixel % 64), metres(Math.floor(pixel / 64)));
      const exact = hankelMagnitude((2 * Math.PI * rangeM) / WAVELENGTH_M);
      return rangeM < WAVELENGTH_M ? 0 : Math.abs(value / exact - 1);
    });
    expect(Math.max(...errors)).toBeLessThan(0.01);
  });

  test("starts at the lowest y, and is no finer than the grid", async () => {
    const scatterers = [{ x: 0.6, y: -0.3, radiusM: 0.1, permittivity: "conductor" }];
    const { map } = await solve({ sizeM: 2, scatterers }, 500);
    const pixel = (metres) => Math.floor((metres / 2 + 0.5) * map.size);
    expect(map.size).toBe(66);
    expect(map.values[pixel(-0.3) * map.size + pixel(0.6)]).toBe(0);
    expect(map.values[pixel(0.3) * map.size + pixel(0.6)]).toBeGreaterThan(0.05);
  });
});

describe("a run", () => {
  const wall = (x, y) => ({ x, y, radiusM: 0.25, shape: "square", permittivity: "conductor" });
  const scene = { sizeM: 2, scatterers: [wall(0.5, 0)], probes: [[0.1, 0.1]] };

  test("in a closed metal box stops at the cap, with a warning", async () => {
    const scatterers = [wall(0.49, 0), wall(-0.49, 0), wall(0, 0.49), wall(0, -0.49)];
    const { probes, warnings } = await solve({
      ...scene,
      scatterers,
      probes: [
        [0.1, 0.1],
        [0.9, 0.9],
      ],
    });
    expect(warnings.map(({ code }) => code)).toEqual(["coarse-grid", "unsettled"]);
    expect(probes[0]).toBeGreaterThan(0);
    expect(probes[1]).toBeCloseTo(0, 10);
  });

  test("reports rising progress, and repeats itself exactly from the cached free space", async () => {
    const fractions = [];
    const first = await solve(scene, undefined, {
      onProgress: ({ fraction }) => fractions.push(fraction),
    });
    expect(fractions.length).toBeGreaterThan(5);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeLessThanOrEqual(1);
    expect(await solve(scene)).toEqual(first);
  });

  test("gives the same answer beside another", async () => {
    const scenes = [scene, { ...scene, carrierHz: 1.3e9 }];
    const together = await Promise.all(scenes.map((each) => solve(each)));
    expect(together).toEqual([await solve(scenes[0]), await solve(scenes[1])]);
  });
});
