import { expect, test } from "vitest";
import { readScene } from "../../../../core/fdtd/read-scene.ts";
import * as edits from "../../../plot/draw/edits.ts";
import { propertiesOf } from "../../../plot/draw/properties.ts";
import { gapTo } from "../../../plot/draw/shapes.ts";
import { itemAt, neighbourOf } from "../../../plot/draw/sheet.ts";
import { alignEnd } from "../../../plot/draw/snap.ts";
import { materialOf, sheetOf, SOURCE, withItem, without } from "./scene-sheet.ts";

function add(scene, tool, points, material) {
  const sheet = sheetOf(scene);
  const item = edits.create(sheet, sheet.tools[tool], ...points);
  return item && { item, scene: withItem(scene, item, material) };
}
const place = (scene, tool, at, material) => add(scene, tool, [at], material);
const addWall = (scene, ends, material) => add(scene, "wall", ends, material);
const withShape = (scene, item, shape) => withItem(scene, { ...item, shape });
const onScene = (edit) => (scene, item, by) =>
  withShape(scene, item, edit(item.shape, by, sheetOf(scene).box));
const [moveBy, resize] = [onScene(edits.moveBy), onScene(edits.resize)];

const EMPTY = readScene({ sizeM: 6 });
const cylinder = place(EMPTY, "circle", [1.5031, -0.0004], "conductor");
const wall = addWall(
  cylinder.scene,
  [
    [-2, -1],
    [-2, 1],
  ],
  4,
);

test("a new body has round numbers, and lies wholly inside", () => {
  expect(cylinder.scene.scatterers).toEqual([
    { x: 1.5, y: 0, radiusM: 0.15, shape: "circle", permittivity: "conductor" },
  ]);
  expect(place(EMPTY, "square", [9, -9], 2).scene.scatterers[0]).toMatchObject({
    x: 2.85,
    y: -2.85,
  });
});

test("markers pushed past the edge leave a valid scene", () => {
  const probe = place(place(EMPTY, "target", [7, 7], 1).scene, "probe", [1, 1], 1);
  const moved = moveBy(probe.scene, probe.item, [-50, 0]);
  expect(readScene(moved)).toMatchObject({ target: [3, 3], probes: [[-3, 1]] });
});

test("a wall keeps its length at the edge, and never loses it all", () => {
  expect(moveBy(wall.scene, wall.item, [0.1, 9]).walls[0]).toMatchObject({
    from: [-1.9, 1],
    to: [-1.9, 3],
  });
  expect(
    addWall(
      EMPTY,
      [
        [1, 1],
        [1.001, 1],
      ],
      4,
    ),
  ).toBeNull();
  expect(edits.movePoint(wall.item.shape, 1, [-2, -1])).toBe(wall.item.shape);
});

test("a wall's end is drawn to a corner, or else to the level", () => {
  expect(alignEnd([1.02, 2.03], SOURCE, [[1, 2]], 0.01)).toEqual([1, 2]);
  expect(alignEnd([1, 0.05], SOURCE, [], 0.01)).toEqual([1, 0]);
  expect(alignEnd([1, 0.5], SOURCE, [], 0.01)).toEqual([1, 0.5]);
});

test("a size follows its handle, within what fits", () => {
  const { scene, item } = cylinder;
  const [handle] = edits.handlesOf(sheetOf(scene), item, 0.01);
  expect(withShape(scene, item, handle.drag([0.2, 5])).scatterers[0].radiusM).toBe(0.35);
  expect(resize(scene, item, 99).scatterers[0].radiusM).toBe(1.5);
  expect(resize(scene, item, -1).scatterers[0].radiusM).toBe(0.01);
});

test("items are found by their faces, and a marker wins over the body under it", () => {
  expect(gapTo(cylinder.item.shape, SOURCE)).toBeCloseTo(1.35, 12);
  expect(itemAt(sheetOf(wall.scene), [-2.05, 0.9], 0.05)).toEqual(wall.item);
  expect(itemAt(sheetOf(wall.scene), [0, 2], 0.05)).toBeNull();
  const probe = place(wall.scene, "probe", [1.5, 0], 1);
  expect(itemAt(sheetOf(probe.scene), [1.51, 0], 0.05)).toEqual(probe.item);
});

test("stepping goes outwards and wraps, and removal takes one item", () => {
  expect(neighbourOf(sheetOf(wall.scene), null, 1)).toEqual(cylinder.item);
  expect(neighbourOf(sheetOf(wall.scene), cylinder.item, -1)).toEqual(wall.item);
  expect(without(wall.scene, wall.item)).toEqual(cylinder.scene);
});

test("typed numbers are kept exactly, and a square is typed by its side", () => {
  const { scene, item } = place(EMPTY, "square", [1, 1], 3);
  const [x, , side] = propertiesOf(item.shape, sheetOf(scene).box);
  expect(withShape(scene, item, x.edit(-1.2345)).scatterers[0]).toMatchObject({ x: -1.2345, y: 1 });
  expect(withShape(scene, item, side.edit(0.5)).scatterers[0].radiusM).toBe(0.25);
  expect(withItem(scene, item, 9).scatterers[0].permittivity).toBe(9);
  expect(materialOf(cylinder.scene, cylinder.item)).toBe("conductor");
});
