import { expect, test } from "vitest";
import { anyScenario, forScenarios } from "../../../../fixtures/any-scenario.ts";
import { acceptedRange, NUMERIC_KEYS, PARAMETERS } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { RESULT_KEYS } from "../../scenario/results.ts";
import { coverageCost } from "../coverage/cost.ts";
import { evaluate } from "../coverage/evaluate.ts";
import { inlineRunner } from "../tasks.ts";
import { runToEnd } from "../../math/steps.ts";
import { figureOn } from "./figure.ts";
import { PANEL_IDS, PANELS } from "./panels.ts";
import { theoryFigureSteps } from "./theory-figure.ts";

const theoryFigure = (request) => runToEnd(theoryFigureSteps(request));

function figureOf(id, given = {}, options = {}) {
  return theoryFigure({ panel: PANELS[id], scenario: resolveScenario(given), ...options });
}

test.each(PANEL_IDS)("the points of %s are what evaluate gives", (id) => {
  const { x, y, xSpan, series } = figureOf(id);
  expect(xSpan).toEqual(PANELS[id].xSpan);
  expect(series).toHaveLength(PANELS[id].series.values.length);
  for (const { scenario, points } of series) {
    for (const point of [points[0], points[37], points.at(-1)])
      expect(point[1]).toBe(evaluate({ ...scenario, [x]: point[0] })[y]);
  }
});

test("Fig. 4c has one knee, at 9.61 dBm, or 22.3 dBm with the fitted gain", () => {
  expect(figureOf("4c").marks).toMatchObject([{ x: expect.closeTo(9.61, 2), y: null }]);
  expect(figureOf("4c", { pathLossAtFarField: 3e-8 }).marks[0].x).toBeCloseTo(22.3, 1);
});

test("Fig. 4d has optima at 1.758 and 1.836 GHz", () => {
  const optima = figureOf("4d").marks.map(({ series, x }) => [series, Math.round(x / 1e6)]);
  expect(Object.fromEntries(optima)).toEqual({ 0: 1758, 1: 1836 });
});

test("Fig. 4f's limit is the empty cell's chance, less what noise costs", () => {
  const y = expect.closeTo(0.753857 * 0.999909, 5);
  expect(figureOf("4f").marks).toMatchObject([{ x: null, y }]);
});

test("35 K in place of 300 K moves Fig. 3 by 0.0015 at most", () => {
  const values = ({ series }) => series.flatMap(({ points }) => points.map(([, y]) => y));
  for (const id of ["3a", "3b"]) {
    const cold = values(figureOf(id, { noiseTempK: 35 }, { released: ["noiseTempK"] }));
    const gaps = values(figureOf(id)).map((y, index) => cold[index] - y);
    expect(Math.min(...gaps)).toBeGreaterThan(0);
    expect(Math.max(...gaps)).toBeLessThan(0.0015);
  }
});

test("(18) as printed is added only to a plot of J, and never overflows", () => {
  const printed = figureOf("5c", { clutterRcsM2: 100 }, { printed: true }).series.at(-1);
  expect(printed).toMatchObject({ asPrinted: true, scenario: { weibullShape: 2 } });
  expect(printed.points[2][1]).toBeLessThan(0);
  expect(printed.points.at(-1)[1]).toBeNull();
  expect(figureOf("4f", {}, { printed: true }).series).toHaveLength(3);
});

test.each([
  ["4a", { targetRangeM: 73 }, 5, 100],
  ["4a", { targetRangeM: 3.5 }, 3, 50],
  ["4a", { farFieldM: 8 }, 8, 50],
  ["4a", { farFieldM: 100, targetRangeM: 100 }, 100, 200],
  ["4c", { targetRangeM: 50 }, -20, 40],
  ["4c", { txPowerDbm: -33 }, -40, 30],
  ["4d", { txPowerDbm: 36 }, 1e8, 5e9],
  ["4e", { clutterDensityPerM2: 0 }, 1e-3, 0.1],
])("the axis of %s for %j runs from %f to %f", (id, given, min, max) => {
  expect(figureOf(id, given).xSpan).toMatchObject({ min, max });
});

test("a figure says why a curve or a mark is missing", () => {
  expect(figureOf("5a", { clutterDensityPerM2: 0 }).warnings[0].code).toBe("no-optimum");
  expect(figureOf("4d", { txPowerDbm: 120 }).warnings[0].code).toBe("mark-off-axis");
});

test.each([
  ["4d", { integrationTimeS: 1e-3 }, "no-optimum", "Theorem 2"],
  ["5b", { integrationTimeS: 1e-3 }, "no-optimum", "Theorem 2"],
  ["5e", { integrationTimeS: 1e-3 }, "no-matched-threshold", "Theorem 2"],
  ["5f", { antenna: "array" }, "no-matched-threshold", "beam"],
])("%s with %j says %s", (id, given, code, words) => {
  expect(figureOf(id, given).warnings).toEqual([{ code, message: expect.stringContaining(words) }]);
});

const sweep = (x) => ({ id: "any", x, y: "pdc", yScale: "linear", xSpan: PARAMETERS[x].slider });

test("a slow curve goes from coarse to fine, and keeps the points that it has shown", () => {
  const request = {
    panel: sweep("clutterRcsM2"),
    scenario: resolveScenario({ clutterSum: "coherent" }),
  };
  const rough = [...theoryFigureSteps(request)]
    .filter(Boolean)
    .map(({ series }) => series[0].points);
  expect(rough.map((points) => points.length)).toEqual([11, 31]);
  expect(rough[1]).toEqual(expect.arrayContaining(rough[0]));
  const [clutterRcsM2, pdc] = rough[0][4];
  expect(pdc).toBe(evaluate({ clutterSum: "coherent", clutterRcsM2 }).pdc);
});

test("a model with no formula gives simulated series, with intervals", async () => {
  const given = { targetModel: "swerling0", clutterSum: "coherent" };
  const { series, warnings } = await figureOn(inlineRunner, "4a", given);
  expect(series.map(({ kind, points }) => [kind, points.length])).toEqual(
    Array(3).fill(["simulated", 16]),
  );
  expect(warnings.map(({ code }) => code)).toEqual(["curve-simulated"]);
  const [targetRangeM, pdc, low, high] = series[0].points[2];
  // The interval is about four standard errors wide.
  expect(Math.abs(pdc - evaluate({ ...given, targetRangeM }).pdc)).toBeLessThan(high - low);
});

test("a whole-number key is drawn at whole numbers, once each", () => {
  const scenario = resolveScenario({ antenna: "array" });
  const { points } = theoryFigure({ panel: sweep("arrayElements"), scenario }).series[0];
  expect(points.map(([x]) => x)).toEqual(Array.from({ length: 63 }, (_, index) => index + 2));
});

const quick = anyScenario.filter((scenario) => coverageCost(scenario) === "quick");

test.each(NUMERIC_KEYS)("any result of evaluate can be drawn against %s", (x) => {
  let run = 0;
  forScenarios(quick, RESULT_KEYS.length, (scenario) => {
    const scale = run % 2 === 0 ? "log" : "linear";
    const y = RESULT_KEYS[run++ % RESULT_KEYS.length];
    const panel = { id: "any", x, y, yScale: "linear", xSpan: { ...PARAMETERS[x].slider, scale } };
    const { xSpan, series } = theoryFigure({ panel, scenario });
    const { min, max } = acceptedRange(x, scenario);
    const isUndefined = ({ pulses, clutterWidthM }) =>
      y === "saturationPowerDbm" ? clutterWidthM > 0 : y.startsWith("doppler") && pulses === 1;
    const isSound = ([at, value]) =>
      value === null
        ? ["optimumBandwidthHz", "matchedThreshold"].includes(y) ||
          min === max ||
          isUndefined({ ...scenario, [x]: at })
        : at >= min && at <= max && Number.isFinite(value);
    expect(xSpan.min).toBeLessThan(xSpan.max);
    expect(series[0].points.filter((point) => !isSound(point))).toEqual([]);
  });
});

test.each(NUMERIC_KEYS)("P_D can be drawn against %s", (x) => {
  const scenario = resolveScenario({ detector: "clutterMap", pulses: 16 });
  // The first pass spans the whole axis.
  for (const figure of theoryFigureSteps({ panel: { ...sweep(x), y: "pd" }, scenario })) {
    if (!figure) continue;
    const values = figure.series[0].points.map(([, pd]) => pd).filter((pd) => pd !== null);
    expect(values.length).toBeGreaterThan(1);
    expect(values.filter((pd) => !(pd >= 0 && pd <= 1))).toEqual([]);
    return;
  }
  expect.unreachable();
});

test("the kink where clusters stop at the far field is explained", () => {
  const xSpan = PARAMETERS.targetRangeM.slider;
  const panel = { id: "sweep", x: "targetRangeM", xSpan, y: "pdc", yScale: "linear" };
  const codesFor = (given) =>
    theoryFigure({ panel, scenario: resolveScenario(given) }).warnings.map(({ code }) => code);
  expect(codesFor({ clusterSize: 5 })).toContain("cluster-kink");
  expect(codesFor({ clusterSize: 0 })).not.toContain("cluster-kink");
});
