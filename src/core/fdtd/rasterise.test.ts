import { expect, test } from "vitest";
import { gridOf } from "./grid.ts";
import { rasterise } from "./rasterise.ts";
import { resolveScene } from "./resolve-scene.ts";

const grid = gridOf(resolveScene({ sizeM: 2 }));

/** Lays bodies, given in cells, on the grid, and lists every cell that is not air. */
function cellsOf(...bodies) {
  const scatterers = bodies.map(([x, y, radius, shape, permittivity]) => {
    return {
      x: x * grid.cellM,
      y: y * grid.cellM,
      radiusM: radius * grid.cellM,
      shape,
      permittivity,
    };
  });
  return rasterise({ scatterers, walls: [] }, grid).flatMap((spans, row) =>
    spans.flatMap(({ firstColumn, permittivity }) =>
      [...permittivity]
        .map((value, offset) => ({
          x: firstColumn + offset - grid.centre,
          y: row - grid.centre,
          value,
        }))
        .filter(({ value }) => value !== 1),
    ),
  );
}

const excess = (cells) => cells.reduce((sum, { value }) => sum + value - 1, 0);
const valueAt = (cells, x, y) => cells.find((cell) => cell.x === x && cell.y === y)?.value ?? 1;

test.each([0.05, 0.4, 1.3, 7.77])("a dielectric of radius %d cells keeps its area", (radius) => {
  expect(excess(cellsOf([3.47, -5.2, radius, "circle", 2]))).toBeCloseTo(Math.PI * radius ** 2, 4);
  expect(excess(cellsOf([3.47, -5.2, radius, "square", 2]))).toBeCloseTo(4 * radius ** 2, 4);
});

test("a conductor takes the cells within 0.3 of a cell of it", () => {
  expect(cellsOf([10, 0, 0.69, "circle", "conductor"])).toHaveLength(1);
  expect(cellsOf([10, 0, 0.71, "circle", "conductor"])).toHaveLength(5);
  expect(cellsOf([10, 0, 0.75, "square", "conductor"])).toHaveLength(5);
  expect(cellsOf([10, 0, 0.8, "square", "conductor"])).toHaveLength(9);
});

test("of overlapping bodies a conductor wins, and otherwise the later one", () => {
  const cells = cellsOf(
    [10, 0, 1, "circle", "conductor"],
    [10, 0, 5, "square", 9],
    [14, 0, 2, "square", 3],
  );
  expect([10, 7, 14].map((x) => valueAt(cells, x, 0))).toEqual([Infinity, 9, 3]);
});

test("squares that abut leave no seam, and a body given twice is no larger", () => {
  expect(valueAt(cellsOf([8, 0, 2, "square", 5], [12, 0, 2, "square", 5]), 10, 0)).toBe(5);
  const body = [8, 0, 2, "square", 5];
  expect(excess(cellsOf(body, body))).toBeCloseTo(excess(cellsOf(body)), 4);
});

test("no material lies in the absorber", () => {
  const edge = grid.centre - grid.absorberCells;
  const cells = cellsOf([edge, -edge, 9, "circle", 4], [-500, 0, 3, "square", "conductor"]);
  expect(Math.max(...cells.map(({ x, y }) => Math.max(Math.abs(x), Math.abs(y))))).toBe(edge);
});
