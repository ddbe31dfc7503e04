import { describe, expect, test } from "vitest";
import { forScenarios, anyScenario } from "../../../fixtures/any-scenario.ts";
import { resolveScene } from "../../core/fdtd/resolve-scene.ts";
import { sceneWarnings } from "../../core/fdtd/scene-warnings.ts";
import { createRandom } from "../../core/math/random/generator.ts";
import { resolveScenario } from "../../core/scenario/resolve.ts";
import { uniformPoints } from "../../core/survey/statistics/points.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { siteCoverage } from "../../core/studies/site/coverage.ts";
import { siteMap } from "./map.ts";
import { siteRangeCurves } from "./range-curves.ts";
import { siteScene } from "./scene.ts";

const WINDOW = [0, 0, 60, 40];

function requestFor(count, scenario) {
  const rcsM2 = new Float64Array(count).map((_, point) => (point % 3 === 0 ? 0.5 : NaN));
  return {
    survey: { name: "", ...uniformPoints(count, WINDOW, createRandom(1)), rcsM2, notes: [] },
    window: WINDOW,
    // On the centre of a cell of the 60-column map.
    radar: { x: 20.5, y: 10.5, headingDeg: 0 },
    scenario: resolveScenario(scenario),
  };
}

const mapOf = (request, columns = 60) => runToEnd(siteMap({ ...request, columns }));
const at = (map, dx, dy) => map.pdc[(10 + dy) * map.columns + 20 + dx];

function pdcWith(request, changes) {
  return runToEnd(siteCoverage({ ...request, scenario: { ...request.scenario, ...changes } })).pdc;
}

describe("the map", () => {
  const BEAM = { antenna: "gaussian", beamwidthDeg: 120, txPowerDbm: 40 };

  test.each([
    ["few points", 100, { cellModel: "exact", clutterSuppressionDb: 5 }, 1e-6],
    ["a crowd", 5000, { cellModel: "gaussian", clutterSuppressionDb: 25, weibullShape: 2 }, 0.005],
    // Four standard errors of 1,024 trials.
    ["a simulated model", 100, { clutterSum: "coherent", clutterSuppressionDb: 5 }, 0.0625],
  ])("of %s agrees with single targets, on and off the heading", (_, count, keys, tolerance) => {
    const request = requestFor(count, { ...BEAM, ...keys });
    const map = mapOf(request);
    for (const [dx, dy] of [
      [10, 0],
      [25, 0],
      [12, 9],
      [6, -8],
    ]) {
      // Less gain towards the target is the same as a smaller target.
      const gain = Math.exp(-8 * Math.LN2 * (Math.atan2(dy, dx) / ((2 * Math.PI) / 3)) ** 2);
      const expected = pdcWith(request, { targetRangeM: Math.hypot(dx, dy), targetRcsM2: gain });
      expect(expected).toBeGreaterThan(0.01);
      expect(Math.abs(at(map, dx, dy) - expected)).toBeLessThan(tolerance);
    }
  });

  test.each([
    ["a formula", {}, 1e-6],
    // A simulated map turns its beam in steps, and is said to be good to about 0.03.
    ["a simulation", { targetModel: "swerling3" }, 0.03],
  ])("by %s steers its beam to each place, from a height", (_, keys, tolerance) => {
    const mount = { radarHeightM: 9, tiltDeg: 35, elevationBeamwidthDeg: 50, maxRangeM: 22 };
    const radar = { ...mount, ...keys, steeredElements: 4, txPowerDbm: 100, cellModel: "exact" };
    const request = requestFor(0, { ...radar, bandwidthHz: 2e7 });
    // One steady scatterer, 14 m off at a bearing whose sine is 0.6.
    const point = { x: [20.5 + 11.2], y: [10.5 + 8.4], rcsM2: [0.5] };
    const map = mapOf({ ...request, survey: { ...request.survey, ...point } });
    const { thresholdRatio, targetRcsM2, pathLossExponent } = request.scenario;
    const gainAt = (groundM) =>
      Math.hypot(groundM, 9) ** (-2 * pathLossExponent) *
      Math.exp(-8 * Math.LN2 * (((Math.atan2(9, groundM) * 180) / Math.PI - 35) / 50) ** 2);
    for (const [dx, dy] of [
      [13, 0],
      [12, 5],
      [-12, 5],
      [12, -5],
    ]) {
      const psi = Math.PI * (0.6 - dy / 13);
      const steered = (Math.sin(2 * psi) / (4 * Math.sin(psi / 2))) ** 2;
      const level = (thresholdRatio * 0.5 * steered * gainAt(14)) / (targetRcsM2 * gainAt(13));
      const expected = keys.targetModel ? (1 + 2 * level) * Math.exp(-2 * level) : Math.exp(-level);
      expect(Math.abs(at(map, dx, dy) - expected)).toBeLessThan(tolerance);
    }
    expect([at(map, 20, 0), at(map, 21, 0)]).toEqual([expect.closeTo(1, 1), 0]);
  });

  test("it is blank in the far field, 0 outside the beam, and counts the area covered", () => {
    const map = mapOf(requestFor(30, { antenna: "sector", requiredPdc: 0.5 }));
    expect([map.rows, at(map, 2, 0), at(map, -10, 0)]).toEqual([40, NaN, 0]);
    const known = map.pdc.filter((pdc) => !Number.isNaN(pdc));
    expect(known).toHaveLength(60 * 40 - 25);
    expect(map.share).toBe(known.filter((pdc) => pdc >= 0.5).length / known.length);
    expect(map.share).toBeGreaterThan(0);
  });

  test("it says where a simulation would cost too much", () => {
    const map = mapOf(requestFor(8000, { targetModel: "swerling0", bandwidthHz: 1e6 }), 6);
    expect(map.share).toBeNull();
    expect(map.warnings.map(({ code }) => code)).toEqual(["coarse-simulation", "too-costly"]);
  });

  test("it holds probabilities over the whole accepted range", () => {
    forScenarios(anyScenario, 100, (scenario) => {
      const request = requestFor(20, { ...scenario, farFieldM: 1e-3, clutterWidthM: 0 });
      expect(mapOf(request, 5).pdc.every((pdc) => pdc >= 0 && pdc <= 1)).toBe(true);
    });
  });
});

test("the range curves are the single values, out to the farthest corner", () => {
  const request = requestFor(24, { clusterSize: 9 });
  const fit = { clusterSize: 4, clusterSpreadM: 2, clutterDensityPerM2: 0.01 };
  const { rangesM, site, poisson, clusters } = runToEnd(siteRangeCurves({ ...request, fit }));
  expect([rangesM[0], rangesM.at(-1)]).toEqual([3, Math.hypot(39.5, 29.5)]);
  const targetRangeM = rangesM[40];
  expect(site[40]).toBeCloseTo(pdcWith(request, { targetRangeM }), 12);
  expect(poisson[40]).toBe(evaluate({ targetRangeM, clutterDensityPerM2: 0.01 }).pdc);
  expect(clusters[40]).toBe(evaluate({ targetRangeM, ...fit }).pdc);
});

test("a weak radar's curves end soon after noise has drowned its echo", () => {
  const request = { ...requestFor(24, { txPowerDbm: -10 }), fit: null };
  const noiseOnly = (targetRangeM) =>
    evaluate({ txPowerDbm: -10, clutterDensityPerM2: 0, targetRangeM }).pdc;
  const lastM = runToEnd(siteRangeCurves(request)).rangesM.at(-1);
  expect(noiseOnly(lastM)).toBeLessThan(1e-10);
  expect(noiseOnly(lastM / 1.2)).toBeGreaterThan(1e-10);
});

describe("the scene", () => {
  test("it is turned so that the radar looks along +x, and says what it leaves out", () => {
    const survey = { x: Float64Array.of(5, 6, 90), y: Float64Array.of(13, 5, 0), rcsM2: null };
    const radar = { x: 5, y: 5, headingDeg: 90 };
    const { scene, note } = siteScene({ ...requestFor(1, {}), survey, radar });
    expect(scene.target).toEqual([10, 0]);
    expect(scene.scatterers).toMatchObject([{ x: 8, y: expect.closeTo(0) }]);
    expect(note).toContain("1 point outside the region; 1 point too near the radar");
  });

  test("the solver accepts it, whatever the scenario", () => {
    forScenarios(anyScenario, 40, (scenario) => {
      const { scene } = siteScene(requestFor(60, scenario));
      expect(sceneWarnings(resolveScene(scene))).toEqual([]);
    });
  });
});
