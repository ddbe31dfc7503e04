import { expect, test } from "vitest";
import { EMPTY_PLAN, PLAN_LIMITS, planProblems, readDraftPlan, readPlan } from "./plan.ts";

/** "0,0 1,0" as a list of points. */
const points = (text) => text.split(" ").map((pair) => pair.split(",").map(Number));
const area = (text) => ({ zone: { area: points(text) } });
const wall = { from: [0, 0], to: [1, 0], lossDb: 3 };
const circle = (count) =>
  Array.from({ length: count }, (_, index) => (2 * Math.PI * index) / count).map((angle) => [
    512_000 + 9 * Math.cos(angle),
    5_412_000 + 9 * Math.sin(angle),
  ]);

test("every key is optional", () => {
  expect(readPlan({})).toEqual(EMPTY_PLAN);
  expect(readPlan({ radars: [{ x: 1, y: 2 }] }).radars).toEqual([{ x: 1, y: 2, headingDeg: 0 }]);
});

test.each([
  ["a triangle", area("0,0 4,0 0,3")],
  ["a closed ring", area("0,0 4,0 4,3 0,3 0,0")],
  ["a corner given twice", area("0,0 4,0 4,0 4,3 0,3")],
  ["corners along an edge", area("0,0 1,0 2,0 4,0 4,3 0,3")],
  ["a U, two of whose edges are in line", area("0,0 3,0 3,2 2,2 2,1 1,1 1,2 0,2")],
  ["a closed fence", { zone: { line: points("0,0 4,0 4,3 0,0") } }],
  ["a pole", { mounts: [[[1, 1]]] }],
  ["the most vertices, on a map grid", { zone: { area: circle(PLAN_LIMITS.vertices) } }],
])("%s is sound", (_, input) => {
  expect(planProblems(readPlan(input))).toEqual([]);
});

test.each([
  [area("0,0 4,4 4,0 0,4"), "The zone crosses itself at (2, 2)"],
  [area("0,0 1,1 2,2 2,0 1,1 0,2"), "crosses itself at (1, 1)"],
  [area("0,0 4,0 2,0 2,3"), "crosses itself at (2, 0)"],
  [area("1,1 2,2 3,3"), "The zone that starts at (1, 1) is empty"],
  [{ zone: { area: [] } }, "The zone is empty"],
  [{ zone: { line: points("1,2 1,2") } }, "a line needs two different points"],
  [{ walls: [wall, { ...wall, to: [0, 0] }] }, "Wall 2 has no length: both ends are at (0, 0)"],
  [{ walls: [{ ...wall, lossDb: -1 }] }, "Wall 1 has a lossDb of -1"],
  [{ mounts: [[]] }, "Mount 1 has no points"],
  [{ radars: [{ x: 2e9, y: 0 }] }, "Radar 1 reaches (2000000000, 0)"],
  [{ radars: Array(101).fill({ x: 0, y: 0 }) }, "101 radars, but may have at most 100"],
  [{ walls: Array(2001).fill(wall) }, "2,001 walls"],
  [{ zone: { area: circle(2001) } }, "2,001 vertices in its zone"],
  [{ mounts: [circle(1001), circle(1000)] }, "2,001 vertices in its mounts"],
  [{ places: circle(10_001) }, "10,001 places"],
])("problem %# is refused, but opens as a draft", (input, words) => {
  expect(() => readPlan(input)).toThrow(words);
  expect(planProblems(readDraftPlan(input))).toEqual([expect.stringContaining(words)]);
});

test.each([
  [[], "A plan must be an object"],
  [{ v: 2, lights: [] }, "newer version"],
  [{ radar: [] }, "Did you mean radars?"],
  [{ radars: [{ x: 0, y: 0, heading: 3 }] }, 'In radars[0]: Unknown key "heading"'],
  [{ zone: { area: [], line: [] } }, "both an area and a line"],
  [{ zone: {} }, "The zone is empty"],
  [{ walls: [{ from: [0, 0], to: [1, 0] }] }, "walls[0].lossDb"],
  [{ mounts: [[0, 0]] }, "mounts[0][0] is 0, but must be two numbers"],
  [{ places: [[0, NaN]] }, "places[0][1] is NaN"],
])("%j has the wrong form", (input, words) => {
  expect(() => readPlan(input)).toThrow(words);
});
