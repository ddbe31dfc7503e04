import { expect, test } from "vitest";
import { anyScenario, forScenarios } from "../../../../fixtures/any-scenario.ts";
import { expectReferenceValues, readReference } from "../../../../fixtures/reference.ts";
import { evenlySpaced } from "../../math/spacing.ts";
import { lnAntennaGain } from "../../radar/antenna.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { lnRangeWeight, rangeCell } from "../../radar/range-cell.ts";
import { hasFormula } from "../../scenario/model-options.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { brightClutterLimit } from "../corollaries.ts";
import { coverageExponents, detectionCoverage, noiseOnlyCoverage } from "../coverage.ts";
import { optimumBandwidthHz } from "../optimum-bandwidth.ts";

const pdc = (given) => detectionCoverage(resolveScenario(given));
const exponent = (given) => coverageExponents(resolveScenario(given)).clutter;

/** Λ for α = 1, by the midpoint rule over the cell and a square grid of centres. */
function exponentOnGrid(scenario) {
  const { clusterSize, clusterSpreadM, clutterDensityPerM2 } = scenario;
  const { innerM, outerM } = rangeCell(scenario);
  const [lnWeight, lnGain] = [lnRangeWeight(scenario), lnAntennaGain(scenario)];
  const { lnClutterStrength } = linkBudget(scenario);
  const stepM = clusterSpreadM / 2;
  const half = Math.ceil(outerM / stepM) + 12;
  const side = 2 * half + 1;
  const counts = new Float64Array(side * side);
  const bell = (atM) => {
    const first = Math.round(atM / stepM) - 11;
    const height = (_, index) => Math.exp(-((first + index - atM / stepM) ** 2) / 8);
    return { first: first + half, heights: Array.from({ length: 23 }, height) };
  };
  const [depthM, turn] = [(outerM - innerM) / 50, Math.PI / 180];
  for (let r = innerM + depthM / 2; r < outerM; r += depthM) {
    for (let theta = turn / 2 - Math.PI; theta < Math.PI; theta += turn) {
      const chance = 1 / (1 + Math.exp(-lnClutterStrength - lnWeight(r) - lnGain(theta)));
      if (chance < 1e-12) continue;
      const mass = (clusterSize * chance * r * depthM * turn) / (2 * Math.PI * clusterSpreadM ** 2);
      const [across, up] = [bell(r * Math.cos(theta)), bell(r * Math.sin(theta))];
      for (let row = 0; row < 23; row++) {
        const start = (up.first + row) * side + across.first;
        for (let column = 0; column < 23; column++)
          counts[start + column] += mass * up.heights[row] * across.heights[column];
      }
    }
  }
  const hiding = counts.reduce((sum, count) => sum - Math.expm1(-count), 0);
  return (clutterDensityPerM2 / clusterSize) * hiding * stepM ** 2;
}

test("clusters meet clusters.json", () => {
  const cases = readReference("clusters");
  expect(cases.length).toBeGreaterThan(4);
  for (const reference of cases)
    expectReferenceValues({ pdc: pdc(reference.scenario) }, { ...reference, tolerance: 1e-6 });
});

test.each([
  {
    antenna: "sector",
    beamwidthDeg: 40,
    clusterSize: 1000,
    bandwidthHz: 1e6,
    farFieldM: 10,
    targetRangeM: 10,
    clusterSpreadM: 30,
  },
  { antenna: "sector", beamwidthDeg: 350, clusterSpreadM: 0.6 },
  { antenna: "gaussian", cellModel: "gaussian", attenuationDbPerM: 1, clusterSpreadM: 0.3 },
  { antenna: "gaussian", cellModel: "exact", targetRangeM: 3, bandwidthHz: 3e7, clusterSize: 300 },
  { antenna: "array", cellModel: "exact", clutterRcsM2: 100, clusterSpreadM: 0.7 },
])("a beam agrees with a plain sum over a grid: %j", (given) => {
  const scenario = resolveScenario({ clusterSize: 20, ...given });
  expect(exponent(scenario) / exponentOnGrid(scenario)).toBeCloseTo(1, 3);
});

test.each(["isotropic", "sector", "gaussian", "array"])(
  "tiny or widely spread clusters are Poisson clutter to a %s antenna",
  (antenna) => {
    const poisson = { antenna, cellModel: "gaussian", targetModel: "swerling3", weibullShape: 2 };
    expect(pdc({ ...poisson, clusterSize: 1e-12 })).toBeCloseTo(pdc(poisson), 11);
    expect(pdc({ ...poisson, clusterSize: 1, clusterSpreadM: 1000 })).toBeCloseTo(pdc(poisson), 5);
  },
);

test.each([{}, { antenna: "sector" }])("a tight cluster is one bright scatterer: %j", (given) => {
  const wide = { ...given, targetRangeM: 1e5, bandwidthHz: 1e3 };
  const tight = exponent({ ...wide, clusterSize: 4, clusterSpreadM: 0.01 });
  expect(tight / exponent(wide)).toBeCloseTo((1 - Math.exp(-2)) / 2, 5);
});

test("a narrow cell with clusters stops at the far field", () => {
  const scenario = resolveScenario({ bandwidthHz: 1e6, clusterSize: 1e-12 });
  const { innerM, outerM } = rangeCell(scenario);
  expect(exponent(scenario)).toBeCloseTo((0.003 * Math.PI * (outerM ** 2 - innerM ** 2)) / 2, 8);
});

test.each(["isotropic", "gaussian"])("Swerling 3 is L(2) − 2L′(2) for a %s antenna", (antenna) => {
  const given = {
    antenna,
    cellModel: "exact",
    clusterSize: 8,
    weibullShape: 0.7,
    txPowerDbm: -3,
    clutterDensityPerM2: 0.05,
  };
  const transform = (thresholdRatio) => pdc({ ...given, thresholdRatio });
  const slope = (transform(2.01) - transform(1.99)) / 0.02;
  expect(pdc({ ...given, targetModel: "swerling3" })).toBeCloseTo(transform(2) - 2 * slope, 4);
});

test("bright clusters leave the chance that none reaches into the beam's part of the cell", () => {
  const bright = { antenna: "sector", clusterSize: 10, clutterRcsM2: 1e6 };
  expect(brightClutterLimit(resolveScenario(bright))).toBeCloseTo(pdc(bright), 6);
});

test.each([{}, { antenna: "sector" }])("no bandwidth beats the optimum: %j", (beam) => {
  const given = { ...beam, clusterSize: 30, clusterSpreadM: 0.5 };
  const bandwidthHz = optimumBandwidthHz(resolveScenario(given));
  const scan = evenlySpaced({ min: 1e3, max: 1e11, scale: "log" }, 25);
  for (const other of [...scan, 0.98 * bandwidthHz, 1.02 * bandwidthHz])
    expect(pdc({ ...given, bandwidthHz: other })).toBeLessThan(pdc({ ...given, bandwidthHz }));
});

test.each([{ targetModel: "swerling0" }, { clutterSum: "coherent" }])(
  "clusters have no formula with %j",
  (given) => {
    expect(hasFormula(resolveScenario(given))).toBe(true);
    expect(hasFormula(resolveScenario({ ...given, clusterSize: 1 }))).toBe(false);
  },
);

test("for any Swerling 1 radar, clusters leave more coverage than even clutter and less than none", () => {
  forScenarios(anyScenario, 20, (given) => {
    const clusterSize = given.clusterSize || 50;
    const scenario = { ...given, clusterSize, targetModel: "swerling1", clutterSum: "incoherent" };
    const even = detectionCoverage({ ...scenario, clusterSize: 0 });
    expect(detectionCoverage(scenario)).toBeGreaterThanOrEqual(even * (1 - 1e-8));
    expect(detectionCoverage(scenario)).toBeLessThanOrEqual(noiseOnlyCoverage(scenario));
  });
});
