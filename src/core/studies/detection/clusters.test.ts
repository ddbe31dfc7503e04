import { expect, test } from "vitest";
import { expectShare, expectWithinError } from "../../../../fixtures/sampling.ts";
import { logPoissonMass } from "../../math/random/poisson.ts";
import { linkBudget } from "../../radar/link-budget.ts";
import { scatterersInCell } from "../../radar/range-cell.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { clusterDetector } from "../../theory/false-alarms/cluster-detector.ts";
import { signalPower } from "../../theory/false-alarms/cell-echoes.ts";
import { thresholdFor } from "../../theory/false-alarms/detection-probability.ts";
import { siteReliability } from "../../../tasks/design/reliability.ts";
import { runToEnd } from "../../math/steps.ts";
import { detect } from "./detect.ts";
import { detection } from "./detection.ts";

const LAYOUTS = 960_400;

/** Clusters so tight that each is wholly in the cell or wholly out of it. */
const TIGHT = { clusterSize: 4, clusterSpreadM: 0.01, bandwidthHz: 1e7, targetRangeM: 20 };

/** The mean of f over the count of a Poisson number of Poisson clusters: Neyman's type A. */
function meanOverCounts(scenario, f) {
  const meanClusters = scatterersInCell(scenario) / scenario.clusterSize;
  let sum = Math.exp(-meanClusters) * f(0);
  for (let clusters = 1; clusters < 15; clusters++) {
    for (let count = 0; count < 150; count++) {
      const lnMembers = logPoissonMass(count, clusters * scenario.clusterSize);
      sum += Math.exp(logPoissonMass(clusters, meanClusters) + lnMembers) * f(count);
    }
  }
  return sum;
}

test("tight clusters give the P_D and the share of sites of their counts", () => {
  const input = { ...TIGHT, clutterDensityPerM2: 0.001, clutterSuppressionDb: 20 };
  const scenario = resolveScenario(input);
  const { lnNoiseTerm, lnClutterStrength } = linkBudget(scenario);
  const each = Math.exp(lnClutterStrength - lnNoiseTerm);
  const exceedance = (threshold, signal) =>
    meanOverCounts(scenario, (count) => Math.exp(-threshold / (1 + count * each + signal)));
  const exact = {
    leastRate: 0,
    *exceedance(threshold) {
      yield;
      return exceedance(threshold, 0);
    },
  };
  const threshold = runToEnd(thresholdFor(exact, scenario.falseAlarmRate));
  const ownPdc = (count) =>
    Math.exp(-Math.exp(lnNoiseTerm)) / (1 + Math.exp(lnClutterStrength)) ** count;

  const { pd, siteFraction } = detect({ ...input, requiredPdc: 0.95 });
  // Six samples of the clusters gave this P_D a standard deviation of 7e-5.
  expectWithinError(pd, exceedance(threshold, signalPower(scenario)), 1e-4);
  expectShare(
    siteFraction,
    meanOverCounts(scenario, (count) => Number(ownPdc(count) >= 0.95)),
    LAYOUTS,
  );
});

test("the transform of whole clusters meets the mixture as the shape nears 1", () => {
  const kinds = [
    { count: 0.01, powers: [40, 40, 40 / Math.E] },
    { count: 0.5, powers: [40 / Math.E ** 2] },
  ];
  const thresholdAt = (shape) =>
    runToEnd(thresholdFor(runToEnd(clusterDetector(kinds, shape)), 1e-6));
  expect(thresholdAt(1 + 1e-7) / thresholdAt(1)).toBeCloseTo(1, 4);
});

test("a P_D that rests on a few rare clusters is null, with a warning", () => {
  const scenario = resolveScenario({ clusterSize: 1000, cellModel: "exact", bandwidthHz: 1e5 });
  const { pd, warnings } = runToEnd(detection(scenario));
  expect([pd, warnings.length]).toEqual([null, 1]);
});

test("the area under the clustered sites' curve is P_DC", () => {
  const scenario = resolveScenario({ clusterSize: 10, cellModel: "exact", weibullShape: 2 });
  const span = { min: 0, max: 1, scale: "linear" };
  const { curve, pdc } = runToEnd(siteReliability({ scenario, span }));
  let [area, before] = [0, [0, 1]];
  for (const point of curve) {
    area += ((point[0] - before[0]) * (point[1] + before[1])) / 2;
    before = point;
  }
  // The curve's steps are 1/400 apart, so a jump is placed to within half of that.
  expect(Math.abs(area - pdc)).toBeLessThan(1 / 800 + 4 * Math.sqrt(0.25 / LAYOUTS));
});
