import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { anyScenario, forScenarios } from "../../../../fixtures/any-scenario.ts";
import { expectReferenceValues, readReference } from "../../../../fixtures/reference.ts";
import { evaluate } from "../coverage/evaluate.ts";
import { site } from "./site.ts";

const SURVEYS = new URL("../../../../../shared/surveys/", import.meta.url);

describe.skipIf(!existsSync(SURVEYS))("real surveys", () => {
  test.each(readReference("sites"))("$file, with the radar at $radar", (entry) => {
    const { file, scenario, window, radar } = entry;
    const bytes = readFileSync(new URL(file, SURVEYS));
    expectReferenceValues(site(bytes, scenario, { window, radar }), entry);
  });
});

// The default cell runs from 9.25 to 10.75 m, and each scatterer in it has ν = 1.
const PLACE = { window: [-20, -20, 20, 20], radar: [0, 0] };
const NOISE_TERM = 10 ** (-evaluate().snrDb / 10);
const CLEAR = Math.exp(-NOISE_TERM);
const pdcOf = (points, scenario, heading) => site(points, scenario, { ...PLACE, heading }).pdc;

describe("a survey worked by hand", () => {
  test("two of five points are in the cell, and each halves P_DC", () => {
    const result = site("x,y\n10,0\n6,8\n0,8\n0,12\n0,1\n", {}, PLACE);
    const meanM = (Math.sqrt(80) + 6 + 4 + 4 + 7) / 5;
    expect(result).toEqual({
      count: 5,
      density: 5 / 1600,
      meanNearestNeighbourM: expect.closeTo(meanM, 12),
      clarkEvans: expect.closeTo(meanM * 2 * Math.sqrt(5 / 1600), 12),
      pdc: expect.closeTo(CLEAR / 4, 12),
      poissonPdc: evaluate({ clutterDensityPerM2: 5 / 1600 }).pdc,
      method: "formula",
      warnings: [],
    });
  });

  const AHEAD = [10, 0];
  const WIDTH_M = evaluate().rangeCellM;
  const j = (strength) => 1 / (1 + strength);

  // prettier-ignore
  test.each([
    ["a repeated point counts twice", [AHEAD, AHEAD], {}, 1 / 4],
    ["an RCS of its own is steady", [[10, 0, 2], [0, 10], [-10, 0, 0]], {}, Math.exp(-2) / 2],
    ["suppression weakens both kinds", [[10, 0, 2], [0, 10]], { clutterSuppressionDb: 10 }, Math.exp(-0.2) * j(0.1)],
    ["the clutter's RCS is not an own one's", [[10, 0, 2]], { clutterRcsM2: 9, weibullShape: 0.5, rcsConvention: "mean" }, Math.exp(-2)],
    ["the exact cell weighs by range", [[9.5, 0]], { cellModel: "exact" }, j((10 / 9.5) ** 4)],
    ["the Gaussian cell reaches farther", [[11, 0]], { cellModel: "gaussian" }, j((10 / 11) ** 4 * Math.exp(-Math.PI / WIDTH_M ** 2))],
    ["the far field hides what is nearer", [[9.5, 0], AHEAD], { farFieldM: 10 }, 1 / 2],
    ["a sector includes its edge", [[7, 7], [7, -7], [0, 10]], { antenna: "sector", beamwidthDeg: 90 }, 1 / 4],
    ["a Gaussian beam is a quarter at its edge", [[0, -10]], { antenna: "gaussian", beamwidthDeg: 180 }, j(1 / 4)],
    ["the scenario's own layout plays no part", [AHEAD], { clutterDensityPerM2: 0, clusterSize: 5 }, 1 / 2],
  ])("%s", (_, points, scenario, factor) => {
    expect(pdcOf(points, scenario)).toBeCloseTo(CLEAR * factor, 12);
  });

  test("headings turn towards +y", () => {
    const beam = { antenna: "sector" };
    expect(pdcOf([[0, 10]], beam, 90)).toBeCloseTo(CLEAR / 2, 12);
    expect(pdcOf([[0, 10]], beam, -90)).toBeCloseTo(CLEAR, 12);
  });

  test("a point outside the window scatters, but is not counted", () => {
    const { count, pdc, warnings } = site([AHEAD], {}, { window: [-5, -5, 5, 5] });
    expect({ count, pdc }).toEqual({ count: 0, pdc: expect.closeTo(CLEAR / 2, 12) });
    expect(warnings.map(({ code }) => code)).toEqual(["cell-outside-window"]);
  });

  test.each([
    [[-19, 0], 0, []],
    [[-19, 0], 80, ["cell-outside-window"]],
    [[-21, 0], 0, ["radar-outside-window"]],
  ])("a sector beam at %j, heading %d°, warns of %j", (radar, heading, codes) => {
    const { warnings } = site([AHEAD], { antenna: "sector" }, { ...PLACE, radar, heading });
    expect(warnings.map(({ code }) => code)).toEqual(codes);
  });
});

describe("simulated models", () => {
  const FOUR_STANDARD_ERRORS = (4 * 0.001) / 1.96;
  const PAIR = [
    [10, 0],
    [0, 10],
  ];
  const STEADY_PAIR = PAIR.map((point) => [...point, 0.5]);
  const margin = 1 - NOISE_TERM;

  // prettier-ignore
  test.each([
    // Two unit exponentials add to a gamma variable, and as waves to an exponential of mean 2.
    [{ targetModel: "swerling0" }, PAIR, 1 - (1 + margin) * Math.exp(-margin)],
    [{ targetModel: "swerling3" }, PAIR, (CLEAR ** 2 * (1 + 2 * NOISE_TERM + 4 / 3)) / 9],
    [{ clutterSum: "coherent" }, PAIR, CLEAR / 3],
    [{ clutterSum: "coherent", targetModel: "swerling0" }, PAIR, 1 - Math.exp(-margin / 2)],
    // Two steady waves of power ½ add to 1 + cos φ.
    [{ clutterSum: "coherent", targetModel: "swerling0" }, STEADY_PAIR, Math.acos(NOISE_TERM) / Math.PI],
    // One wave has no other to interfere with.
    [{ clutterSum: "coherent", weibullShape: 2 }, [[10, 0]], CLEAR * evaluate({ weibullShape: 2 }).j],
  ])("%j agrees with its closed form", (scenario, points, expected) => {
    const { pdc, method } = site(points, scenario, PLACE);
    expect(method).toBe("simulated");
    expect(Math.abs(pdc - expected)).toBeLessThan(FOUR_STANDARD_ERRORS);
  });

  test("the seed is fixed", () => {
    const scenario = { targetModel: "swerling3" };
    expect(pdcOf(PAIR, scenario)).toBe(pdcOf(PAIR, scenario));
  });
});

test("P_DC is a probability over the whole accepted range", () => {
  forScenarios(anyScenario, 30, (scenario) => {
    const rangeM = scenario.targetRangeM;
    const points = [
      [rangeM, 0],
      [0, rangeM * 0.999, 3],
      [scenario.farFieldM, 0],
    ];
    const { pdc } = site(points, scenario, { window: [-1e9, -1e9, 1e9, 1e9] });
    expect(pdc).toBeGreaterThanOrEqual(0);
    expect(pdc).toBeLessThanOrEqual(1);
  });
});

test.each([
  ["bad-value", "survey", [null]],
  ["bad-value", "survey", [[]]],
  ["bad-value", "survey[0]", [[7]]],
  ["bad-value", "window", [[[1, 2]]]],
  ["bad-value", "window", [[[1, 2]], {}, { window: [0, 0, 5] }]],
  ["bad-value", "window", [[[1, 2]], {}, { window: [5, 5, 0, 0] }]],
  ["bad-value", "radar", [[[1, 2]], {}, { ...PLACE, radar: [0, NaN] }]],
  ["bad-value", "heading", [[[1, 2]], {}, { ...PLACE, heading: "north" }]],
  ["unknown-key", "windw", [[[1, 2]], {}, { windw: [] }]],
  ["unsupported", "units", [[[1, 2]], {}, { units: "ft" }]],
])("%s for %s", (code, key, given) => {
  expect(() => site(...given)).toThrow(expect.objectContaining({ code, key }));
});

describe("an orchard", () => {
  const orchard = (rcsOf) =>
    Array.from({ length: 400 }, (_, tree) => [
      5 * (tree % 20),
      5 * Math.floor(tree / 20),
      rcsOf(tree),
    ]);
  const codesOf = (...given) => site(...given).warnings.map(({ code }) => code);
  const TREES = orchard(() => 10);

  test.each([0, 10, 30])("gives the theory its RCS, at %d dB of suppression", (decibels) => {
    const { poissonPdc, density, warnings } = site(TREES, { clutterSuppressionDb: decibels });
    // Each tree in the ring leaves the target seen with a chance of exp(−ν).
    const trees = density * 2 * Math.PI * 10 * evaluate().rangeCellM;
    const exponent = trees * -Math.expm1(-10 / 10 ** (decibels / 10));
    expect(Math.log(CLEAR / poissonPdc) / exponent).toBeCloseTo(1, 1.7);
    expect(warnings).toEqual([]);
  });

  test("warns where one bright mast leaves no Weibull law that fits", () => {
    expect(codesOf(orchard((tree) => (tree === 0 ? 1e4 : 0.01)))).toEqual(["rough-rcs-fit"]);
  });

  test("warns of a window widened over open ground", () => {
    expect(codesOf(TREES, {}, { window: [-50, -50, 150, 150] })).toEqual(["window-partly-empty"]);
  });

  test.each([
    [{ antenna: "gaussian", beamwidthDeg: 30 }, 0, []],
    [{ antenna: "array", arrayElements: 16 }, 0, []],
    [{ antenna: "gaussian", beamwidthDeg: 30 }, 90, ["cell-outside-window"]],
  ])("seen from its edge by %j, heading %d°, warns of %j", (beam, heading, codes) => {
    expect(codesOf(TREES, beam, { radar: [1, 50], heading })).toEqual(codes);
  });
});
