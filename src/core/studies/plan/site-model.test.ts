import { max, range } from "d3-array";
import { expect, test } from "vitest";
import { resolveScene } from "../../fdtd/resolve-scene.ts";
import { createRandom } from "../../math/random/generator.ts";
import { runToEnd } from "../../math/steps.ts";
import { EMPTY_PLAN } from "../../plan/plan.ts";
import { blockedStretch, fresnelRadiusM, stripGain } from "../../clutter/blockers.ts";
import { wavelengthM } from "../../radar/path-gain.ts";
import { rangeCellWidthM } from "../../radar/range-cell.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { uniformPoints } from "../../survey/statistics/points.ts";
import { detection } from "../detection/detection.ts";
import { coverageAhead } from "../site/coverage.ts";
import { shadowsAround } from "../site/shadows.ts";
import { pulsedRun } from "../waves/pulsed-run.ts";
import { poissonOf } from "./request.ts";
import { createSiteModel } from "./site-model.ts";
import { wallsAround } from "./walls.ts";

const ROOM = {
  carrierHz: 10e9,
  bandwidthHz: 5e8,
  farFieldM: 0.3,
  integrationTimeS: 5e-5,
  txPowerDbm: 0,
  cellModel: "exact",
  antenna: "gaussian",
  beamwidthDeg: 100,
  clutterSuppressionDb: 12,
};
const WINDOW = [-10, -10, 10, 10];
const RADAR = { x: 0, y: 0, headingDeg: 0 };
const pointsOf = (count, seed) => uniformPoints(count, WINDOW, createRandom(seed));
const SURVEY = { name: "", rcsM2: null, notes: [], ...pointsOf(60, 1) };
const PLACES = pointsOf(40, 2);

function requestOf(given, { survey = SURVEY, walls = [] } = {}) {
  const scenario = resolveScenario({ ...ROOM, ...given });
  return { scenario, plan: { ...EMPTY_PLAN, walls }, survey, window: WINDOW };
}

const surveyOf = (x, y) => ({ ...SURVEY, x: Float64Array.of(x), y: Float64Array.of(y) });

test.each([
  [{}, 1e-9],
  [{ cellModel: "narrow", weibullShape: 2, rcsConvention: "mean" }, 1e-9],
  [{ cellModel: "gaussian", steeredElements: 8, radarHeightM: 2, pulses: 8 }, 1e-9],
  [{ cellModel: "narrow", clutterWidthM: 0.4 }, 1e-9],
  [{ clutterSum: "coherent" }, 1e-9],
  // `site` simulates this, to a 95% half-width of 0.001.
  [{ targetModel: "swerling3", weibullShape: 1.5 }, 0.002],
])("one radar agrees with `site` dead ahead, for %j", (given, tolerance) => {
  const rcsM2 = SURVEY.x.map((_, point) => (point % 3 ? NaN : 0.2));
  const request = requestOf(given, { survey: { ...SURVEY, rcsM2 } });
  const view = createSiteModel(request, "exact").viewFrom(RADAR);
  for (const groundM of [4, 6.5, 9]) {
    const targetRangeM = Math.hypot(groundM, request.scenario.radarHeightM);
    const scenario = { ...request.scenario, targetRangeM };
    const ahead = runToEnd(coverageAhead({ ...request, scenario, radar: RADAR }));
    expect(Math.abs(view.at(groundM, 0).value - ahead)).toBeLessThan(tolerance);
  }
});

test.each([
  [{ clutterWidthM: 0.4 }, 0.001],
  [{ metric: "pd", clutterSuppressionDb: 25 }, 0.005],
  [{ metric: "pd", detector: "caCfar" }, 0.002],
  [{ metric: "pd", detector: "caCfar", targetModel: "swerling0" }, 0.02],
  [{ metric: "pd", detector: "caCfar", targetModel: "swerling3", looks: 4, cfarCells: 5 }, 0.02],
  [{ metric: "pd", detector: "osCfar" }, 0.02],
  [{ metric: "pd", detector: "osCfar", targetModel: "swerling0", looks: 4 }, 0.02],
  [{ targetModel: "swerling0" }, 0.03],
  [{ clutterSum: "coherent" }, 0.03],
])("the quick model follows the exact one, for %j", (given, tolerance) => {
  const [quick, exact] = ["quick", "exact"].map((precision) => {
    const view = createSiteModel(requestOf(given), precision).viewFrom(RADAR);
    return Array.from(PLACES.x, (x, place) => view.at(Math.abs(x), PLACES.y[place] / 2));
  });
  expect(max(exact, ({ value }) => value)).toBeGreaterThan(0.9);
  expect(quick.map(({ counts }) => counts)).toEqual(exact.map(({ counts }) => counts));
  const errors = quick.map(({ value }, place) => Math.abs(value - exact[place].value));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
});

test("a fixed threshold is that of Poisson clutter at the survey's density", () => {
  const request = requestOf({ metric: "pd", txPowerDbm: -20 }, { survey: surveyOf(-9, -9) });
  const poisson = { ...poissonOf(request), targetRangeM: 5 };
  expect(poisson.clutterDensityPerM2).toBe(1 / 400);
  const { threshold } = runToEnd(detection(poisson));
  expect(threshold).toBeGreaterThan(-1.5 * Math.log(poisson.falseAlarmRate));
  const { falseAlarmRate } = createSiteModel(request, "exact").viewFrom(RADAR).at(5, 0);
  expect(Math.log(falseAlarmRate)).toBeCloseTo(-threshold, 6);
});

test("a place names what limits it", () => {
  const walls = [{ from: [2, 1], to: [2, 2], lossDb: 20 }];
  const limitAt = (x, y, given, survey = null) =>
    createSiteModel(requestOf(given, { survey, walls })).viewFrom(RADAR).at(x, y).limit;
  expect(limitAt(4, 0)).toBeNull();
  expect(limitAt(100, 0)).toBe("noise");
  expect(limitAt(4, 3)).toBe("wall");
  expect(limitAt(-4, 0)).toBe("beam");
  expect(limitAt(-4, 0, { scanSectorDeg: 360 })).toBeNull();
  expect(limitAt(4, 0, { maxRangeM: 3 })).toBe("range");
  expect(limitAt(4, 0, { clutterWidthM: 1 }, surveyOf(2, 0))).toBe("shadow");
  expect(limitAt(4, 0, { clutterSuppressionDb: 0 }, surveyOf(4, 0.1))).toBe("clutter");
});

test("a joint is crossed once, and a wall at either end of the path not at all", () => {
  const walls = [
    { from: [0, -1], to: [0, 1], lossDb: 50 },
    { from: [2, -1], to: [2, 0], lossDb: 3 },
    { from: [2, 0], to: [3, 1], lossDb: 5 },
    { from: [4, -9], to: [4, 9], lossDb: 10 },
  ];
  const lossDbTo = (x, y) => -5 * Math.log10(wallsAround(walls, RADAR)(x, y));
  expect(lossDbTo(-1, 0)).toBeCloseTo(0);
  expect(lossDbTo(3, -1)).toBeCloseTo(3);
  expect(lossDbTo(4, 0)).toBeCloseTo(5);
  expect(lossDbTo(5, 0)).toBeCloseTo(15);
});

test.each([3e8, 60e9])("the index of bearings misses no blocker at %d Hz", (carrierHz) => {
  const heights = { radarHeightM: 3, targetHeightM: 1, clutterHeightM: 2.5 };
  const { scenario } = requestOf({ carrierHz, clutterWidthM: 0.3, ...heights });
  const widthM = SURVEY.x.map((_, point) => [NaN, 0, 2][point % 3]);
  const gainTo = shadowsAround({ ...SURVEY, widthM }, scenario, RADAR, 15);
  const wave = { wavelengthM: wavelengthM(carrierHz), cellM: rangeCellWidthM(ROOM.bandwidthHz) };
  PLACES.x.forEach((x, place) => {
    const y = PLACES.y[place];
    const pathM = Math.hypot(x, y);
    let gain = 1;
    for (const point of range(widthM.length)) {
      const clutterWidthM = [0.3, 0, 2][point % 3];
      const stretch = blockedStretch({
        ...scenario,
        clutterWidthM,
        targetRangeM: Math.hypot(pathM, 2),
      });
      const alongM = (SURVEY.x[point] * x + SURVEY.y[point] * y) / pathM;
      const besideM = (SURVEY.y[point] * x - SURVEY.x[point] * y) / pathM;
      if (!stretch || alongM < stretch[0] || alongM > stretch[1]) continue;
      if (
        Math.abs(besideM) <=
        clutterWidthM / 2 + 6 * fresnelRadiusM(alongM, pathM, wave.wavelengthM)
      )
        gain *= stripGain({ widthM: clutterWidthM, alongM, besideM, pathM, ...wave });
    }
    expect(gainTo(x, y) / gain).toBeCloseTo(1, 8);
  });
});

test("a radar's shadows are those of the wave solver", async () => {
  const plates = [
    [3, 0],
    [-2, 2.5],
  ];
  const walls = plates.map(([x, y]) => {
    const [dx, dy] = [-y, x].map((side) => side / Math.hypot(x, y) / 2);
    return { from: [x - dx, y - dy], to: [x + dx, y + dy], thicknessM: 0.01 };
  });
  const scene = resolveScene({ sizeM: 13, cellsPerWavelength: 16, bandwidthHz: 2e8, walls });
  const gainProbes = range(-0.4, 2.8, 0.05).map((angle) => [
    6 * Math.cos(angle),
    6 * Math.sin(angle),
  ]);
  const run = pulsedRun({ scene, rangesM: [6], gainProbes });
  let step = await run.next();
  while (!step.done) step = await run.next();

  const { carrierHz, bandwidthHz } = scene;
  const { scenario } = requestOf({ carrierHz, bandwidthHz, clutterWidthM: 1 });
  const [x, y] = [0, 1].map((axis) => Float64Array.from(plates, (plate) => plate[axis]));
  const gainTo = shadowsAround({ ...SURVEY, x, y }, scenario, RADAR, 6, { isQuick: true });
  const fields = gainProbes.map(([dx, dy]) => gainTo(dx, dy) ** 0.25);
  const errors = fields.map((field, at) => Math.abs(field - step.value.twoWayGains[at] ** 0.25));

  // A conductor's edge and the grid's steps each move |t|, as in the check of one strip.
  const lambdaM = wavelengthM(carrierHz);
  const tolerance = (lambdaM / (2 * Math.PI) + lambdaM / 16) / fresnelRadiusM(3, 6, lambdaM);
  expect(Math.min(...fields)).toBeLessThan(1 - 3 * tolerance);
  expect(Math.max(...errors)).toBeLessThan(tolerance);
});
