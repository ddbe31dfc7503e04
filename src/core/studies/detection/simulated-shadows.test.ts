import { expect, test } from "vitest";
import { shadowedRadar } from "../../../../fixtures/mixed-radar.ts";
import { expectShare, expectWithinError } from "../../../../fixtures/sampling.ts";
import { runToEnd } from "../../math/steps.ts";
import { countCrossings } from "../../montecarlo/count-crossings.ts";
import { drawsPerCrossingTrial } from "../../montecarlo/crossing-cost.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { detection, thresholdRule } from "./detection.ts";
import { simulatedDetection } from "./simulated-detection.ts";

const DETECTORS = ["fixed", "clutterMap", "caCfar", "osCfar"];
const MIXES = 8;

function detectorMix(seed) {
  return resolveScenario({
    ...shadowedRadar(100 + seed),
    weibullShape: 1,
    clusterSize: 0,
    detector: DETECTORS[seed % DETECTORS.length],
    looks: 1 + (seed % 3),
    cfarCells: 6,
    falseAlarmRate: 0.02,
  });
}

test("P_D and its false alarms agree with the trials over random mixes with shadows", () => {
  let telling = 0;
  for (let seed = 0; seed < MIXES; seed++) {
    const scenario = detectorMix(seed);
    const { pd, actualFalseAlarmRate } = runToEnd(detection(scenario));
    const rule = runToEnd(thresholdRule(scenario));
    const trials = Math.ceil(4e6 / drawsPerCrossingTrial(scenario));
    const { detections, falseAlarms } = runToEnd(countCrossings({ scenario, rule, trials, seed }));
    expectShare(detections / trials, pd, trials, `P_D of mix ${seed}`);
    expectShare(falseAlarms / trials, actualFalseAlarmRate, trials, `the rate of mix ${seed}`);
    const clear = runToEnd(detection({ ...scenario, clutterWidthM: 0 })).pd;
    telling += Number(Math.abs(clear - pd) > 4 * Math.sqrt((pd * (1 - pd)) / trials));
  }
  expect(telling).toBeGreaterThan(MIXES / 2);
}, 60_000);

test.each(["fixed", "caCfar"])(
  "the estimate for clutter with no formula has shadows: %s",
  (detector) => {
    const keys = { clutterDensityPerM2: 0.05, clutterWidthM: 1.5, looks: 2, falseAlarmRate: 0.01 };
    const scenario = resolveScenario({ ...keys, detector, cfarCells: 6, clutterSuppressionDb: 10 });
    const noiseRule = runToEnd(thresholdRule({ ...scenario, clutterDensityPerM2: 0 }));
    const halfWidth = 0.01;
    const { pd } = runToEnd(simulatedDetection(scenario, noiseRule, { halfWidth }));
    expectWithinError(pd, runToEnd(detection(scenario)).pd, halfWidth / 1.96, "P_D");
  },
);
