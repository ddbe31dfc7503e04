import { expect, test } from "vitest";
import { simulatedShare } from "../../../../fixtures/mixed-radar.ts";
import cases from "../../../../fixtures/reference/shadows.json";
import { expectShare } from "../../../../fixtures/sampling.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { brightClutterLimit } from "../../theory/corollaries.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import { site } from "../site/site.ts";
import { coverageBounds } from "./bounds.ts";
import { evaluate } from "./evaluate.ts";
import { shadowWarnings } from "./shadow-warnings.ts";

const ROOM = resolveScenario({
  carrierHz: 24e9,
  bandwidthHz: 5e8,
  farFieldM: 0.3,
  targetRangeM: 6,
  txPowerDbm: 45,
  clutterDensityPerM2: 0.15,
  clutterWidthM: 0.4,
  clutterSuppressionDb: 8,
});

const codesOf = (warnings) => warnings.map(({ code }) => code);

test.each(cases.filter((each) => "pdc" in each.expect))(
  "shadows.json, case %#",
  ({ scenario, expect: { pdc }, tolerance }) => {
    expect(Math.abs(evaluate(scenario).pdc - pdc)).toBeLessThan(tolerance);
  },
);

test.each([
  { targetModel: "swerling0" },
  { targetModel: "swerling0", weibullShape: 8, cellModel: "exact", antenna: "gaussian" },
  { targetModel: "swerling3", clutterSum: "coherent" },
  { clusterSize: 6, clusterSpreadM: 0.5, cellModel: "exact" },
  { targetModel: "swerling3", clusterSize: 6, clusterSpreadM: 0.5, weibullShape: 0.7 },
])("formula and trials agree with shadows: %j", (given) => {
  const scenario = { ...ROOM, ...given };
  const pdc = detectionCoverage(scenario);
  expectShare(simulatedShare(scenario, 40_000, 1), pdc, 40_000);
  expect(coverageBounds(scenario).high).toBeGreaterThan(pdc);
});

test("a width of 0 changes no result, whatever the height, and a thin one hardly any", () => {
  for (const model of [{}, { targetModel: "swerling0" }, { clutterSum: "coherent" }]) {
    const released = { ...ROOM, ...model };
    delete released.clutterWidthM;
    delete released.clutterHeightM;
    const before = evaluate(released);
    expect(evaluate({ ...released, clutterWidthM: 0, clutterHeightM: 1.4 })).toEqual(before);
    expect(detectionCoverage({ ...ROOM, ...model, clutterWidthM: 1e-7 })).toBeCloseTo(
      before.pdc,
      3,
    );
  }
});

test.each(["swerling1", "swerling0"])(
  "the optimum is a peak for %s, and the corollaries are null",
  (targetModel) => {
    const scenario = { ...ROOM, targetModel };
    const result = evaluate(scenario);
    expect(result).toMatchObject({ saturationPowerDbm: null, matchedThreshold: null });
    expect(result.snrDb).toBe(evaluate({ ...scenario, clutterWidthM: 0 }).snrDb);
    const at = (factor) =>
      detectionCoverage({ ...scenario, bandwidthHz: factor * result.optimumBandwidthHz });
    for (const factor of [0.3, 0.8, 1.25, 3]) expect(at(1)).toBeGreaterThan(at(factor));
  },
);

test("bright clutter tends to its limit", () => {
  const scenario = { ...ROOM, clutterWidthM: 0.1, clutterRcsM2: 1e12 };
  expect(detectionCoverage(scenario)).toBeCloseTo(brightClutterLimit(scenario), 4);
});

test.each([
  [{}, []],
  [{ carrierHz: 4e8, targetRangeM: 100 }, ["shadows-too-deep"]],
  [{ attenuationDbPerM: 0.1 }, ["shadows-and-attenuation"]],
  [{ attenuationDbPerM: 0.1, clutterWidthM: 0 }, []],
  [{ antenna: "gaussian", beamwidthDeg: 5 }, ["shadows-shared"]],
  [{ antenna: "gaussian", beamwidthDeg: 5, clutterSuppressionDb: 60 }, []],
])("%j warns of %j", (given, codes) => {
  expect(codesOf(shadowWarnings({ ...ROOM, ...given }))).toEqual(codes);
});

test("a surveyed layout has the shadows of its own points", () => {
  const pdcOf = (blocker, clutterWidthM) =>
    site([[0, 0], [20, 1], [3, 20], [20, 20], blocker], { ...ROOM, clutterWidthM }).pdc;
  expect(pdcOf([13, 10], 1)).toBeLessThan(pdcOf([13, 10], 0) / 2);
  expect(pdcOf([7, 10], 1)).toBe(pdcOf([7, 10], 0));
});
