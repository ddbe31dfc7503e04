import { afterAll, expect, test } from "vitest";
import { readScene } from "../../../../core/fdtd/read-scene.ts";
import { resolveScene } from "../../../../core/fdtd/resolve-scene.ts";
import { sceneWarnings } from "../../../../core/fdtd/scene-warnings.ts";
import { useDocument } from "../../../state/document-store.ts";
import { useNotices } from "../../../state/notice-store.ts";
import { openScene } from "./open-scene.ts";
import { READY_SCENES, readySceneLike } from "./ready-scenes.ts";
import { resized, smallestSizeM } from "./region.ts";

afterAll(() => {
  useDocument.setState({ scene: null });
  useNotices.setState({ notices: [] });
});

test.each(READY_SCENES.filter(({ scene }) => scene))("$name needs no warning", (ready) => {
  const scene = resolveScene({ ...ready.scene, bandwidthHz: 4e8 });
  expect(sceneWarnings(scene)).toEqual([]);
  expect(readySceneLike(scene)).toBe(ready);
});

test("a region shrunk as far as it may go can still run", () => {
  const scene = readScene({ probes: [[1, -3]], target: [2, 0], ringsM: [2, 8] });
  expect(resolveScene(resized(scene, smallestSizeM(scene)))).toMatchObject({
    sizeM: 6,
    ringsM: [2],
  });
});

test("a file that cannot be opened is named, and leaves the scene", async () => {
  await openScene(new File(['\uFEFF{"sizeM": 5}'], "good.json"));
  await openScene(new File(['{"sizeM": "six"}'], "bad.json"));
  expect(useDocument.getState().scene.sizeM).toBe(5);
  const { title, details } = useNotices.getState().notices.at(-1);
  expect(`${title} ${details}`).toMatch(/bad\.json.*sizeM/);
});
