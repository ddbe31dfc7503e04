import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runToEnd } from "../../math/steps.ts";
import { neighbourStatistics } from "./neighbours.ts";
import { pointPattern } from "./pattern.ts";
import { ripleyK } from "./ripley.ts";

const FOLDER = new URL("../../../../../shared/surveys/", import.meta.url);
const textOf = (file) => readFileSync(new URL(file, FOLDER), "utf8");

function load(file) {
  const rows = textOf(file).trim().split("\n").slice(1);
  const column = (at) => Float64Array.from(rows, (row) => Number(row.split(",")[at]));
  const expected = JSON.parse(textOf("statistics.json")).find((each) => each.file === file);
  return { survey: { x: column(0), y: column(1) }, window: expected.window, expected };
}

describe.skipIf(!existsSync(FOLDER)).each([
  ["longleaf.csv", "clustered"],
  ["spruces.csv", "regular"],
])("%s", (file, verdict) => {
  it("has the reference neighbour statistics", () => {
    const { survey, window, expected } = load(file);
    for (const [key, value] of Object.entries(neighbourStatistics(survey, window)))
      expect(Math.abs(value / expected[key] - 1), key).toBeLessThan(1e-6);
  });

  it("has the reference K", () => {
    const { survey, window, expected } = load(file);
    for (const [radius, reference] of Object.entries(expected.ripleyK)) {
      const [k] = runToEnd(ripleyK(survey, window, [Number(radius)]));
      expect(Math.abs(k / reference - 1), `${radius} m`).toBeLessThan(0.01);
    }
  });

  it(`is ${verdict}`, () => {
    const { survey, window } = load(file);
    expect(runToEnd(pointPattern({ survey, window, seed: 1 })).verdict).toBe(verdict);
  });
});
