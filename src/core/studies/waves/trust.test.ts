import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { echo, field } from "../../index.ts";
import { fittedExponent } from "./path-gain-fit.ts";

const input = (name) => JSON.parse(readFileSync(`fixtures/inputs/${name}.json`, "utf8"));
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test("a probe at the end of a maze waits for the wave", async () => {
  const { probes } = await field(input("maze"));
  expect(probes[0]).toBeGreaterThan(1);
});

test("a wire that the grid enlarges brings a warning", async () => {
  expect(codesOf(await echo(input("wire-echo")))).toContain("thin-conductor");
});

// The exact values are from the method of images, and from the cylinder's series.
test.each([
  ["metal-wall-default-grid", [1.739, 1.239, 1.805, 1.599, 1.075]],
  ["cylinder-advised-grid", [1.147, 1.131, 0.795, 0.216]],
])(
  "%s is warned of, and right on the grid advised",
  async (name, exact) => {
    const { warnings } = await field(input(name));
    const { message } = warnings.find(({ code }) => code === "coarse-grid");
    const cellsPerWavelength = Number(/use (\d+) cells/.exec(message)[1]);
    const finer = await field({ ...input(name), cellsPerWavelength });
    expect(codesOf(finer)).not.toContain("coarse-grid");
    exact.forEach((ratio, at) => expect(Math.abs(finer.probes[at] - ratio)).toBeLessThan(0.05));
  },
  30_000,
);

test.each([[[0.2, 0.3, 0.8, 0.9]], [[0.8, 0.9]]])(
  "a closed metal box has no exponent, on rings at %j",
  async (ringsM) => {
    const corners = [
      [-0.5, -0.5],
      [0.5, -0.5],
      [0.5, 0.5],
      [-0.5, 0.5],
    ];
    const walls = corners.map((from, at) => ({
      from,
      to: corners[(at + 1) % 4],
      thicknessM: 0.03,
    }));
    expect(fittedExponent((await field({ sizeM: 2, walls, ringsM })).rings)).toBeNull();
  },
);

test("a resonance that magnifies the grid's error is caught", async () => {
  const scatterers = [{ x: 0.45, y: 0.07, radiusM: 0.2, permittivity: 4 }];
  const probes = Array.from({ length: 16 }, (_, at) => [0.79 * Math.cos(at), 0.79 * Math.sin(at)]);
  const result = await field({ sizeM: 1.6, cellsPerWavelength: 35, scatterers, probes });
  expect(codesOf(result)).toEqual(["coarse-grid"]);
}, 30_000);
