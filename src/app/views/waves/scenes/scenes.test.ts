import { afterAll, expect, test } from "vitest";
import { readScene } from "../../../../core/fdtd/read-scene.ts";
import { resolveScene } from "../../../../core/fdtd/resolve-scene.ts";
import { sceneWarnings } from "../../../../core/fdtd/scene-warnings.ts";
import { echo } from "../../../../core/index.ts";
import { useDocument } from "../../../state/document-store.ts";
import { useNotices } from "../../../state/notice-store.ts";
import { openScene } from "./scene-files.tsx";
import { READY_SCENES, readySceneLike } from "./ready-scenes.ts";
import { resized, smallestSizeM } from "./scene-controls.tsx";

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

test("the two posts give one peak at their own bandwidth, and two at 400 MHz", async () => {
  const { scene } = READY_SCENES.find(({ name }) => name === "Two in one cell");
  const rangesM = Array.from({ length: 15 }, (_, index) => 1.5 + index / 8);
  async function peaksAt(bandwidthHz) {
    const { echoWidthM: widths } = await echo({ ...scene, bandwidthHz, rangesM });
    return rangesM.filter((_, at) => widths[at] > Math.max(widths[at - 1], widths[at + 1]));
  }
  expect(await peaksAt(scene.bandwidthHz)).toHaveLength(1);
  expect(await peaksAt(4e8)).toEqual([2, 2.75]);
});
