import { describe, expect, test } from "vitest";
import { gridOf } from "./grid.ts";
import { resolveScene } from "./resolve-scene.ts";
import { sceneWarnings } from "./scene-warnings.ts";

const BODY = { x: 4, y: -2, radiusM: 0.06, shape: "square", permittivity: 7.1 };
const withBody = (changes) => ({ scatterers: [{ ...BODY, ...changes }] });

test("the default scene is the paper's region, on 707 × 707 cells", () => {
  const scene = resolveScene({});
  expect(scene).toMatchObject({ sizeM: 20, carrierHz: 1e9, cellsPerWavelength: 10 });
  expect(gridOf(scene).cells).toBe(707);
});

test("every key is kept, and a resolved scene resolves to itself", () => {
  const given = {
    scatterers: [BODY],
    target: [5, 0],
    probes: [[10, -10]],
    ringsM: [4, 10],
    bandwidthHz: 2e8,
    rangesM: [4, 4.5],
  };
  const scene = resolveScene({ v: 1, ...given });
  expect(scene).toMatchObject(given);
  expect(resolveScene(scene)).toEqual(scene);
  expect(resolveScene(resolveScene())).toEqual(resolveScene());
});

test.each([
  [[], "bad-input", null, /object of keys/],
  [{ v: 2, walls: [] }, "newer-version", "v", /newer version/],
  [{ size: 3 }, "unknown-key", "size", /sizeM/],
  [JSON.parse('{"__proto__": 1}'), "unknown-key", "__proto__", /Unknown key/],
  [{ sizeM: "3" }, "bad-value", "sizeM", /number from/],
  [{ carrierHz: NaN }, "bad-value", "carrierHz", /NaN/],
  [{ cellsPerWavelength: 2 }, "bad-value", "cellsPerWavelength", /from 4 to 200/],
  [{ sizeM: 122 }, "too-large", "sizeM", /4109 × 4109.*4096 × 4096/],
  [{ scatterers: BODY }, "bad-value", "scatterers", /a list/],
  [{ scatterers: [null] }, "bad-value", "scatterers[0]", /an object/],
  [{ scatterers: Array(10_001).fill(BODY) }, "too-large", "scatterers", /at most 10000/],
  [{ scatterers: Array(200).fill({ ...BODY, radiusM: 50 }) }, "too-large", "scatterers", /overlap/],
  [withBody({ radius: 1 }), "unknown-key", "scatterers[0].radius", /radiusM/],
  [withBody({ radiusM: 0 }), "bad-value", "scatterers[0].radiusM", /is 0/],
  [withBody({ y: undefined }), "bad-value", "scatterers[0].y", /number/],
  [withBody({ shape: "star" }), "bad-value", "scatterers[0].shape", /circle, square/],
  [withBody({ permittivity: 0.5 }), "bad-value", "scatterers[0].permittivity", /"conductor"/],
  [
    withBody({ x: 0, y: 0, permittivity: "conductor" }),
    "bad-value",
    "scatterers[0]",
    /^The square at \[0, 0\].*source/,
  ],
  [{ probes: [[1, 2, 3]] }, "bad-value", "probes[0]", /\[x, y\]/],
  [{ probes: [[0, -10.1]] }, "bad-value", "probes[0]", /outside the region/],
  [{ ringsM: [4, 10.5] }, "bad-value", "ringsM[1]", /at most 10/],
  [{ ringsM: [0] }, "bad-value", "ringsM[0]", /is 0/],
])("bad scene %# is refused, with its cause", (input, code, key, message) => {
  expect(() => resolveScene(input)).toThrow(
    expect.objectContaining({ code, key, message: expect.stringMatching(message) }),
  );
});

describe("warnings", () => {
  const warningsOf = (input) => sceneWarnings(resolveScene(input));

  test("the paper's material has 3.75 cells per wavelength, and the advice cures it", () => {
    const [{ message }] = warningsOf(withBody({}));
    expect(message).toMatch(/3\.75 cells per wavelength.*22 or more/);
    expect(warningsOf({ ...withBody({}), cellsPerWavelength: 22 })).toEqual([]);
  });

  test.each([
    [{ cellsPerWavelength: 6 }, ["coarse-grid"]],
    [withBody({ permittivity: "conductor" }), []],
    [withBody({ x: 10, permittivity: 1.2 }), ["outside-region"]],
    [withBody({ x: 0.015, radiusM: 0.001, permittivity: "conductor" }), ["thin-conductor"]],
    [withBody({ x: 0.06, y: 0, radiusM: 0.001, permittivity: "conductor" }), ["thin-conductor"]],
    [{ walls: [{ from: [1, 1], to: [2, 1], thicknessM: 0.001 }] }, ["thin-conductor"]],
  ])("scene %# gives %j", (input, codes) => {
    expect(warningsOf(input).map(({ code }) => code)).toEqual(codes);
  });
});
