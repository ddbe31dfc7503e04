import fc from "fast-check";
import { expect, test } from "vitest";
import { expectShare, meanOf } from "../../../fixtures/sampling.ts";
import { fresnelRadiusM, stripGain } from "../../core/clutter/blockers.ts";
import { resolveScenario, withChanges } from "../../core/scenario/resolve.ts";
import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { drawLayout } from "./layout.ts";

const layoutOf = (scenario, seed = 1, extentM = 30) =>
  drawLayout({ scenario: resolveScenario(scenario), seed, extentM });
const rangesOf = ({ xM, yM }) => [...xM].map((x, index) => Math.hypot(x, yM[index]));

test.each([
  { clutterDensityPerM2: 0.01, weibullShape: 2, rcsConvention: "mean", txPowerDbm: -3 },
  { cellModel: "exact", bandwidthHz: 1e7, thresholdRatio: 0.2 },
  {
    antenna: "array",
    arrayElements: 3,
    targetModel: "swerling3",
    clutterSum: "coherent",
    clutterDensityPerM2: 0.08,
  },
  {
    antenna: "gaussian",
    cellModel: "gaussian",
    targetModel: "swerling0",
    clutterSuppressionDb: 2,
    attenuationDbPerM: 0.3,
    clutterDensityPerM2: 0.03,
    beamwidthDeg: 300,
  },
  { antenna: "sector", beamwidthDeg: 0.1, clutterDensityPerM2: 50 },
  { clutterWidthM: 0.8, clutterDensityPerM2: 0.05, carrierHz: 1e10, bandwidthHz: 5e8 },
])("the share of layouts that see the target is P_DC for %j", (scenario) => {
  const outcomes = Array.from({ length: 1500 }, (_, seed) => layoutOf(scenario, seed, 3).outcome);
  const { thresholdRatio } = resolveScenario(scenario);
  expectShare(
    meanOf(outcomes, ({ seen }) => seen),
    evaluate(scenario).pdc,
    outcomes.length,
  );
  expect(outcomes.every(({ seen, scnrDb }) => seen === 10 ** (scnrDb / 10) >= thresholdRatio)).toBe(
    true,
  );
});

const ROOM = {
  carrierHz: 6e10,
  bandwidthHz: 2e9,
  farFieldM: 0.5,
  targetRangeM: 6,
  clutterDensityPerM2: 0.3,
  clutterWidthM: 0.5,
};

test.each([{}, { clusterSize: 4 }, { clutterDensityPerM2: 40, clutterWidthM: 0.05 }])(
  "the target's shadow is that of the scatterers in the picture, for %j",
  (changes) => {
    const scenario = { ...ROOM, ...changes };
    const widthM = scenario.clutterWidthM;
    const path = { widthM, pathM: 6, wavelengthM: 299792458 / 6e10, cellM: 299792458 / 4e9 };
    const losses = Array.from({ length: 12 }, (_, seed) => {
      const { outsideCell, outcome } = layoutOf(scenario, seed, 8);
      const isOnPath = ({ alongM, besideM }) =>
        alongM >= 0.5 &&
        alongM < 6 - widthM &&
        Math.abs(besideM) <= widthM / 2 + 6 * fresnelRadiusM(alongM, 6, path.wavelengthM);
      const lossDb = [...outsideCell.xM]
        .map((alongM, index) => ({ ...path, alongM, besideM: outsideCell.yM[index] }))
        .filter(isOnPath)
        .reduce((sum, strip) => sum - 10 * Math.log10(stripGain(strip)), 0);
      expect(outcome.shadowLossDb).toBeCloseTo(lossDb, 1);
      return lossDb;
    });
    expect(Math.max(...losses)).toBeGreaterThan(5);
  },
);

test("zooming out to a sample leaves the target in the same shadow", () => {
  for (let seed = 0; seed < 5; seed++) {
    const [whole, sample] = [8, 80].map((extentM) => layoutOf(ROOM, seed, extentM));
    expect(sample.shown.outsideCell).toBeLessThan(1);
    expect(sample.outcome).toEqual(whole.outcome);
  }
});

test("a shadow ends where the path clears the scatterer's top", () => {
  const heights = { radarHeightM: 3, targetHeightM: 1, clutterHeightM: 1.4 };
  const { shadowsM } = layoutOf({ ...ROOM, ...heights }, 1, 100);
  const groundAt = (at) => {
    const [x, y] = [0, 1].map((axis) => (shadowsM[at[0] + axis] + shadowsM[at[1] + axis]) / 2);
    return Math.sqrt(x * x + y * y - 4);
  };
  const [nearM, farM] = [groundAt([0, 6]), groundAt([2, 4])];
  expect(3 - (2 * nearM) / farM).toBeCloseTo(1.4, 4);
  expect(layoutOf({ ...ROOM, ...heights, clutterHeightM: 0.9 }).shadowsM).toHaveLength(0);
});

test("moving the target changes which scatterers count, and nothing else", () => {
  const [near, far] = [10, 20].map((targetRangeM) =>
    layoutOf({ targetRangeM, clutterDensityPerM2: 0.1 }),
  );
  const everyRcs = ({ inCell, outsideCell }) => [...inCell.rcsM2, ...outsideCell.rcsM2].sort();
  const isInCell = (rangeM) => Math.abs(rangeM - 20) < 1.499 / 2;
  expect(everyRcs(far)).toEqual(everyRcs(near));
  expect(far.outcome.scatterers).toBeGreaterThan(0);
  expect(rangesOf(far.inCell).filter(isInCell)).toHaveLength(far.outcome.scatterers);
  expect(rangesOf(far.outsideCell).filter((rangeM) => isInCell(rangeM) || rangeM < 3)).toEqual([]);
});

test("a cell too crowded to add up gives a verdict only where its bound settles one", () => {
  const crowded = { clutterDensityPerM2: 100, targetRangeM: 20 };
  expect(layoutOf(crowded).outcome).toMatchObject({ complete: false, seen: false });
  expect(layoutOf({ ...crowded, clutterRcsM2: 1e-8 }).outcome).toMatchObject({
    complete: false,
    seen: null,
  });
  expect(layoutOf({ ...crowded, clutterSum: "coherent" }).outcome.seen).toBeNull();
  expect(layoutOf(crowded).shown.outsideCell).toBeLessThan(0.01);
});

test("any scenario gives a bounded, finite layout", () => {
  const extremes = fc.record({
    clutterDensityPerM2: fc.constantFrom(0, 1e-9, 100),
    targetRangeM: fc.constantFrom(1e-3, 10, 1e6),
    farFieldM: fc.constantFrom(1e-3, 1e4),
    bandwidthHz: fc.constantFrom(1e3, 1e11),
    pathLossExponent: fc.constantFrom(0.5, 6),
    weibullShape: fc.constantFrom(0.3, 10),
    cellModel: fc.constantFrom("narrow", "exact", "gaussian"),
    antenna: fc.constantFrom("isotropic", "sector", "gaussian", "array"),
    clutterWidthM: fc.constantFrom(0, 0, 1e-6, 100),
    attenuationDbPerM: fc.constantFrom(0, 10),
    clutterSum: fc.constantFrom("incoherent", "coherent"),
  });
  const isBounded = (changes) => {
    const scenario = withChanges(resolveScenario(), changes);
    const { inCell, outsideCell, outcome } = layoutOf(scenario, 1, 4 * scenario.targetRangeM);
    const ranges = [...rangesOf(inCell), ...rangesOf(outsideCell)];
    return (
      ranges.length < (scenario.clutterWidthM > 0 ? 5400 : 2200) &&
      [...ranges, outcome.scnrDb].every(Number.isFinite)
    );
  };
  fc.assert(fc.property(extremes, isBounded), { seed: 1, numRuns: 40 });
});
