import { expect, test } from "vitest";
import { gridOf } from "./grid.ts";
import { rasterise } from "./rasterise.ts";
import { readScene } from "./read-scene.ts";
import { resolveScene } from "./resolve-scene.ts";
import { sceneWarnings } from "./scene-warnings.ts";
import { Solver } from "./solver.ts";

const ANGLES = [0, 7, 30, 45, 90, 133, 180, 251];

function toward(degrees, lengthM, [x, y] = [0, 0]) {
  const angle = (degrees * Math.PI) / 180;
  return [x + lengthM * Math.cos(angle), y + lengthM * Math.sin(angle)];
}

function materialOf(input) {
  const scene = readScene({ sizeM: 2, ...input });
  const grid = gridOf(scene);
  const cells = new Float32Array(grid.cells ** 2).fill(1);
  rasterise(scene, grid).forEach((spans, row) => {
    for (const span of spans) cells.set(span.permittivity, row * grid.cells + span.firstColumn);
  });
  return { cells, grid };
}

test.each(ANGLES)("a dielectric wall at %d° keeps its area", (degrees) => {
  for (const thicknessM of [0.002, 0.03, 0.25]) {
    const from = [0.113, -0.071];
    const wall = { from, to: toward(degrees, 0.6, from), thicknessM, permittivity: 2 };
    const { cells, grid } = materialOf({ walls: [wall] });
    const areaM2 = cells.reduce((sum, value) => sum + value - 1, 0) * grid.cellM ** 2;
    expect(areaM2 / (0.6 * thicknessM)).toBeCloseTo(1, 4);
  }
});

test.each([3, "conductor"])("a wall of %s as long as it is thick is a square", (permittivity) => {
  const wall = { from: [0.3, 0.2], to: [0.3, 0.6], thicknessM: 0.4, permittivity };
  const square = { x: 0.3, y: 0.4, radiusM: 0.2, shape: "square", permittivity };
  const rounded = (input) => materialOf(input).cells.map((value) => Math.round(value * 1e4));
  expect(rounded({ walls: [wall] }).join()).toBe(rounded({ scatterers: [square] }).join());
});

test.each(ANGLES)("nothing leaks from a box of foil turned by %d°", async (degrees) => {
  const corner = (index) => toward(degrees + 90 * index, 0.43, [0.015, 0.007]);
  const walls = [0, 1, 2, 3].map((at) => ({
    from: corner(at),
    to: corner(at + 1),
    thicknessM: 1e-6,
  }));
  const solver = await Solver.create(resolveScene({ sizeM: 2, walls }), (step) =>
    Math.sin(step / 2),
  );
  solver.advance(150);
  const { centre } = solver.grid;
  const row = solver.field.subarray(centre * solver.stride).map(Math.abs);
  expect(Math.max(...row.subarray(centre - 5, centre + 5))).toBeGreaterThan(0.01);
  expect(Math.max(...row.subarray(centre + 18, centre + 30))).toBeLessThan(1e-12);
});

test("a scatterer lies over a dielectric wall, and under a conducting one", () => {
  const scatterers = [{ x: 0, y: 0, radiusM: 0.1, permittivity: 5 }];
  const atSource = (permittivity) => {
    const walls = [{ from: [-0.5, 0], to: [0.5, 0], permittivity }];
    const { cells, grid } = materialOf({ scatterers, walls });
    return cells[grid.centre * (grid.cells + 1)];
  };
  expect([atSource(2), atSource("conductor")]).toEqual([5, Infinity]);
});

test("a wall of no length, or far outside, leaves the grid as air", () => {
  const walls = [
    { from: [0.5, 0.5], to: [0.5, 0.5], permittivity: 4 },
    { from: [-1e6, 5], to: [1e6, 5] },
  ];
  expect(new Set(materialOf({ walls }).cells)).toEqual(new Set([1]));
});

test.each([
  [{ from: [1, 1] }, "walls[0].to"],
  [{ from: [1, 1], to: [2, 1], thicknessM: 0 }, "walls[0].thicknessM"],
  [{ from: [1, 1], to: [2, 1], thickness: 1 }, "thicknessM"],
  [
    { from: [-1, -1], to: [1, 1] },
    "The wall from [-1, -1] to [1, 1] is a conductor over the source",
  ],
])("the wall %j is refused", (wall, words) => {
  expect(() => resolveScene({ walls: [wall] })).toThrow(words);
});

test("walls count towards the warnings", () => {
  const warningsOf = (wall) => sceneWarnings(resolveScene({ sizeM: 4, walls: [wall] }));
  expect(warningsOf({ from: [-2, 1], to: [2, 1] })).toEqual([]);
  const [coarse, outside] = warningsOf({ from: [1, 1], to: [3, 1], permittivity: 4 });
  expect(coarse.message).toContain("5 cells per wavelength");
  expect(outside.message).toContain("the wall from [1, 1] to [3, 1]");
});
