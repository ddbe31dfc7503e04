import { describe, expect, it } from "vitest";
import { PARAMETERS } from "../../../core/scenario/parameters.ts";
import { RESULTS } from "../../../core/scenario/results.ts";
import { describePlot } from "./describe-plot.ts";
import { seriesPen } from "./pens.ts";
import { plotTable } from "./plot-table.ts";

const plotOf = (data) => ({
  data,
  x: { quantity: PARAMETERS.targetRangeM },
  y: { quantity: RESULTS.pdc },
});
const line = (name, index, ...heights) => ({
  name,
  pen: seriesPen(index),
  points: heights.map((y, at) => [at + 1, y]),
});

describe("a chart's table", () => {
  it("ties each set of dots to its line, with its intervals", () => {
    const dots = [0, 1].map((at) => ({
      name: "Trials",
      pen: seriesPen(at),
      points: [[1, 0.5, 0.4, 0.6]],
    }));
    const { rows } = plotTable(plotOf({ lines: [line("A", 0, 0.5, null), line("B", 1)], dots }));
    expect(rows).toEqual([
      [{ words: "A" }, "line", 1, 0.5, null, null],
      [{ words: "A, Trials" }, "dot", 1, 0.5, 0.4, 0.6],
      [{ words: "B, Trials" }, "dot", 1, 0.5, 0.4, 0.6],
    ]);
  });

  it("gives the true values of a line that was clamped to its axis", () => {
    const clamped = { ...line("my_pin", 0, 0.001), plain: true, uncropped: [[1, 1e-9]] };
    expect(plotTable(plotOf({ lines: [clamped] })).rows).toEqual([["my_pin", "line", 1, 1e-9]]);
  });
});

describe("a chart's text alternative", () => {
  it("gives each series' ends, and a peak between them", () => {
    const lines = [line("A", 0, 0.5, 0.9, 0.25, null), line("Empty", 1)];
    expect(describePlot(plotOf({ lines })).replace(/\s/g, " ")).toBe(
      "Chart of Detection coverage against Target range. A: from 0.500 at 1 m to 0.250 at 3 m, highest 0.900 at 2 m.",
    );
  });
});
