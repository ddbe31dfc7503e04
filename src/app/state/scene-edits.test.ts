import { expect, test } from "vitest";
import { DEFAULT_SCENE } from "../../core/fdtd/scene.ts";
import { useDocument } from "./document-store.ts";
import { beginDrag, endDrag } from "./gesture-store.ts";
import { editScene, sceneHistory, showScene } from "./scene-edits.ts";

const resize = (sizeM) => editScene({ ...DEFAULT_SCENE, sizeM });

function sizesAfter(...steps) {
  return steps.map((step) => {
    step();
    return useDocument.getState().scene?.sizeM ?? "random";
  });
}

test("an edit, a whole drag and a return to the random scene are one undo step each", () => {
  editScene(null);
  resize(1);
  for (const drag of [
    [2, 3],
    [4, 5],
  ]) {
    beginDrag();
    drag.forEach(resize);
    endDrag();
  }
  editScene(null);
  expect(sizesAfter(...Array(4).fill(sceneHistory.undo))).toEqual([5, 3, 1, "random"]);
  expect(
    sizesAfter(
      sceneHistory.redo,
      sceneHistory.redo,
      () => resize(9),
      sceneHistory.redo,
      sceneHistory.undo,
    ),
  ).toEqual([1, 3, 9, 9, 3]);
});

test("undo takes back the source that a ready scene brought", () => {
  const show = (sizeM, source) =>
    showScene({ ...DEFAULT_SCENE, sizeM }, { "waves.source": source, "waves.part": "total" });
  const source = () => useDocument.getState().settings["waves.source"];
  show(1, "pulse");
  show(2, "continuous");
  sceneHistory.undo();
  expect(source()).toBe("pulse");
  sceneHistory.redo();
  expect(source()).toBe("continuous");
});
