import { expect, test } from "vitest";
import { readScene } from "../fdtd/read-scene.ts";
import { resolveScene } from "../fdtd/resolve-scene.ts";
import { DEFAULT_DOCUMENT } from "./document.ts";
import { readFragment, writeFragment } from "./link.ts";
import { packJson } from "./packed-json.ts";
import { readSceneFile, writeSceneFile } from "./scene-file.ts";

const SCENES = {
  empty: {},
  full: {
    sizeM: 6,
    scatterers: [{ x: Math.SQRT2, y: -1, radiusM: 0.1 }],
    walls: [{ from: [1, 1], to: [2, 1.5] }],
    target: [2, 0],
    probes: [[1, 0]],
    ringsM: [1, 2],
    bandwidthHz: 2e8,
  },
  shorted: { scatterers: [{ x: 0, y: 0, radiusM: 1, permittivity: "conductor" }] },
  huge: { sizeM: 1e6 },
};

test.each(Object.keys(SCENES))("the %s scene comes back from a file and a link", (name) => {
  const scene = readScene(SCENES[name]);
  expect(readSceneFile(new TextEncoder().encode(writeSceneFile(scene)), "a.json")).toEqual(scene);
  const document = { ...DEFAULT_DOCUMENT, scene };
  expect(readFragment(writeFragment(document))).toEqual({ document, problems: [] });
});

test("a saved scene is plain JSON that the commands accept", () => {
  const scene = readScene(SCENES.full);
  expect(resolveScene(JSON.parse(writeSceneFile(scene)))).toEqual(scene);
});

test.each([
  [packJson({ scatterers: [{ x: 1, y: 1, radiusM: -1 }] }), "scatterers[0].radiusM"],
  [packJson({ probes: Array(10_001).fill([0, 0]) }), "at most 10000"],
  [packJson({ v: 2 }), "newer version"],
  [packJson(null), "must be an object"],
  [packJson(SCENES.full).slice(0, 40), "cut short"],
])("bad scene %# in a link is named, and the other keys are kept", (text, words) => {
  const { document, problems } = readFragment(`#scene=${text}&seed=7`);
  expect(document).toEqual({ ...DEFAULT_DOCUMENT, seed: 7 });
  expect(problems).toMatchObject([{ code: "bad-value", message: expect.stringContaining(words) }]);
});
