import { expect, test } from "vitest";
import { createHistory } from "../../state/undo-history.ts";
import { chooseTool, commit, selectedIn, useEditor } from "./editor-store.ts";
import { propertiesOf } from "./properties.ts";
import { beginGesture } from "./gestures.ts";
import { pressKey } from "./keys.ts";

/** A model that is no wave scene: posts and fences on an oblong plot, far from the origin. */
let plot = { post: [], fence: [] };
const history = createHistory(
  () => plot,
  (next) => (plot = next),
);
const [X, Y] = [500_000, 4_100_000];

function sheet() {
  const splice = ({ kind, index }, ...entry) =>
    history.edit({ ...plot, [kind]: plot[kind].toSpliced(index, 1, ...entry) });
  return {
    box: [X, Y, X + 80, Y + 40],
    lists: {
      post: { max: 2, shapes: plot.post.map((points) => ({ form: "marker", points, size: 0 })) },
      fence: { max: 9, shapes: plot.fence.map((points) => ({ form: "wall", points, size: 0 })) },
    },
    tools: {
      post: { kind: "post", form: "marker", size: 0, label: "Post" },
      fence: { kind: "fence", form: "wall", size: 0, label: "Fence" },
    },
    measure: () => "",
    save(item) {
      splice(item, item.shape.points);
      return sheet();
    },
    remove: (item) => splice(item),
  };
}

const at = (x, y) => [X + x, Y + y];

function drag(from, to = null) {
  const item = beginGesture(sheet(), { point: from, pixelM: 0.1, reachM: 0.9 })?.(to);
  if (item) commit(sheet(), item);
}

test("another model is drawn with the same gestures, snapping and limits", () => {
  chooseTool("fence");
  drag(at(10.02, 5), at(30, 5.3));
  chooseTool("fence");
  drag(at(30.4, 5.2), at(30, 99));
  expect(plot.fence).toEqual([
    [at(10, 5), at(30, 5)],
    [at(30, 5), at(30, 40)],
  ]);

  chooseTool("post");
  for (const x of [-7, 50, 60]) drag(at(x, 20));
  expect(plot.post).toEqual([[at(0, 20)], [at(50, 20)]]);
  expect(useEditor.getState().warning).toBe("There is room for 2 posts. Move or delete one.");
});

test("and edited with the same handles, keys, typed values and undo", () => {
  history.edit({ post: [], fence: [[at(10, 5), at(30, 5)]] });
  chooseTool("select");
  drag(at(15, 5));
  drag(at(30, 5), at(40, 15));
  pressKey(sheet(), "ArrowUp", false);
  const item = selectedIn(sheet());
  commit(sheet(), { ...item, shape: propertiesOf(item.shape, sheet().box)[0].edit(X + 1.234) });
  expect(plot.fence).toEqual([[at(1.234, 6), at(40, 16)]]);

  pressKey(sheet(), "Delete", false);
  expect(plot.fence).toEqual([]);
  history.undo();
  history.undo();
  expect(plot.fence).toEqual([[at(10, 6), at(40, 16)]]);
});
