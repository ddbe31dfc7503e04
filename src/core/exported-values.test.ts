import { expect, test } from "vitest";
import * as library from "./index.ts";

function objectsIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return [value, ...Object.values(value).flatMap(objectsIn)];
}

test("every exported value is frozen all the way down", () => {
  const objects = Object.values(library).flatMap(objectsIn);
  expect(objects).toContain(library.DEFAULT_SCENE.scatterers);
  expect(objects.filter((each) => !Object.isFrozen(each))).toEqual([]);
});

const SIMULATED = { targetModel: "swerling0", clutterSum: "coherent", clutterDensityPerM2: 1e-4 };
const over = { key: "lossDb", from: 0, to: 0, steps: 1 };

test.each([
  ["evaluate", [{ bandwidthHz: 1e7 }]],
  ["detect", [{ targetModel: "swerling3" }]],
  ["solve", ["beamwidthDeg", SIMULATED]],
  ["sweep", [SIMULATED, { over }]],
  ["figure", ["4a"]],
  ["field", [{ sizeM: 2 }]],
  ["readSurvey", ["1,2\n3,5\n8,1"]],
  ["site", ["1,2\n3,5\n8,1"]],
  ["scenarioFromLink", ["#v=1"]],
])("two results of %s share nothing that a caller could change", async (name, given) => {
  const first = new Set(objectsIn(await library[name](...given)));
  const second = objectsIn(await library[name](...given));
  expect(second.filter((each) => first.has(each))).toEqual([]);
});
