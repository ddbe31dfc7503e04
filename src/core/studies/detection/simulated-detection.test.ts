import { describe, expect, it } from "vitest";
import { runToEnd } from "../../math/steps.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { detection, thresholdRule } from "./detection.ts";
import { simulatedDetection } from "./simulated-detection.ts";
import { simulatedSeries } from "../figures/simulated-series.ts";
import { inlineRunner } from "../tasks.ts";
import { simulateOn } from "../coverage/simulate.ts";

const BASE = {
  metric: "pd",
  cellModel: "exact",
  clutterDensityPerM2: 0.02,
  clutterSuppressionDb: 12,
  txPowerDbm: 0,
  falseAlarmRate: 0.01,
  cfarCells: 6,
};
const TRIALS = 40_000;
const DEVIATIONS = 4.5;

const standardError = (share, trials = TRIALS) => Math.sqrt((share * (1 - share)) / trials);
const byFormula = (input) => runToEnd(detection(resolveScenario(input)));
const counted = (input, trials = TRIALS) => simulateOn(inlineRunner, input, { trials });

function estimated(input) {
  const scenario = resolveScenario(input);
  const noiseRule = runToEnd(thresholdRule({ ...scenario, clutterDensityPerM2: 0 }));
  return runToEnd(simulatedDetection(scenario, noiseRule, { halfWidth: 0.004 }));
}

describe("the check of P_D", () => {
  it.each([
    ["fixed", 1, "swerling0"],
    ["fixed", 4, "swerling3"],
    ["clutterMap", 3, "swerling1"],
    ["clutterMap", 2, "swerling4"],
    ["caCfar", 1, "swerling3"],
    ["caCfar", 5, "swerling2"],
    ["osCfar", 2, "swerling0"],
    ["osCfar", 3, "swerling4"],
  ])("agrees with the formulas for %s, %i looks and %s", async (detector, looks, targetModel) => {
    const input = { ...BASE, detector, looks, targetModel };
    const [formula, count] = [byFormula(input), await counted(input)];
    expect(formula.method).toBe("formula");
    expect(formula.pd).toBeGreaterThan(0.05);
    expect(formula.pd).toBeLessThan(0.98);
    for (const key of ["pd", "actualFalseAlarmRate"]) {
      expect(Math.abs(count[key] - formula[key])).toBeLessThan(
        DEVIATIONS * standardError(formula[key]),
      );
    }
  });

  it("leaves P_DC alone, and gives one result on a runner of any width", async () => {
    const input = { ...BASE, detector: "osCfar", looks: 3 };
    const result = await counted(input, 100_000);
    expect(result).toMatchObject(await counted({ ...input, metric: "pdc" }, 100_000));
    const wide = { width: 3, run: (...call) => inlineRunner.run(...call) };
    expect(await simulateOn(wide, input, { trials: 100_000 })).toEqual(result);
  });

  it("refuses what is past the budget", async () => {
    const input = { ...BASE, detector: "caCfar", cfarCells: 256, looks: 1000 };
    await expect(counted(input, 1e6)).rejects.toMatchObject({ code: "too-large", key: "trials" });
  });

  it("gives null, with a warning, where there is no threshold", async () => {
    const run = (name, ...rest) =>
      name === "thresholdRule" ? Promise.resolve(null) : inlineRunner.run(name, ...rest);
    expect(await simulateOn({ width: 1, run }, BASE, { trials: 100 })).toMatchObject({
      pd: null,
      actualFalseAlarmRate: null,
      warnings: [{ code: "rate-too-small" }],
    });
  });

  it("sees nothing out of reach", async () => {
    expect(await counted({ ...BASE, maxRangeM: 1 }, 100)).toMatchObject({ pd: 0, pdc: 0 });
  });

  it("puts dots on a chart of P_D", async () => {
    const scenario = resolveScenario({ ...BASE, detector: "caCfar" });
    const xSpan = { min: -5, max: 5, scale: "linear" };
    const panel = { id: "pd", y: "pd", yScale: "linear", x: "txPowerDbm", xSpan };
    const [{ points }] = await simulatedSeries(inlineRunner, { panel, scenario });
    expect(points).toHaveLength(10);
    for (const [txPowerDbm, pd] of points) {
      const formula = byFormula({ ...scenario, txPowerDbm }).pd;
      expect(Math.abs(pd - formula)).toBeLessThan(DEVIATIONS * standardError(formula, 10_000));
    }
  });
});

describe("P_D where there is no formula", () => {
  // A half-width of 0.004 is a standard error of 0.002, and of at most 7.5% in the rate.
  it.each([
    { detector: "fixed", looks: 4 },
    { detector: "fixed", weibullShape: 0.7, falseAlarmRate: 1e-4 },
    { detector: "caCfar", looks: 2, clutterSuppressionDb: 35 },
    { detector: "osCfar", cfarCells: 16, clutterSuppressionDb: 35 },
  ])("agrees at a small rate with a formula that it does not use: %o", (keys) => {
    const input = { ...BASE, falseAlarmRate: 1e-6, clutterSuppressionDb: 20, ...keys };
    const [formula, estimate] = [byFormula(input), estimated(input)];
    expect(estimate.warnings).toEqual([]);
    expect(Math.abs(estimate.pd - formula.pd)).toBeLessThan(DEVIATIONS * 0.002);
    const ratio = estimate.actualFalseAlarmRate / formula.actualFalseAlarmRate;
    expect(Math.abs(ratio - 1)).toBeLessThan(DEVIATIONS * 0.075);
  });

  it.each([
    { detector: "fixed", looks: 3, weibullShape: 2, falseAlarmRate: 0.05 },
    { detector: "clutterMap", looks: 2, weibullShape: 0.6 },
    { detector: "caCfar", looks: 2, clusterSize: 4 },
    { detector: "osCfar", clusterSize: 4, weibullShape: 0.7 },
  ])("agrees with a plain count: %o", async (keys) => {
    const input = { ...BASE, ...keys };
    const [{ pd, actualFalseAlarmRate: rate }, count] = [estimated(input), await counted(input)];
    expect(Math.abs(count.pd - pd)).toBeLessThan(DEVIATIONS * Math.hypot(standardError(pd), 0.002));
    const rateError = Math.hypot(standardError(rate), 0.03 * rate);
    expect(Math.abs(count.actualFalseAlarmRate - rate)).toBeLessThan(DEVIATIONS * rateError);
  });

  it("gives up at once on a cell too crowded to draw", () => {
    const crowd = { weibullShape: 2, looks: 1000, clutterDensityPerM2: 10, targetRangeM: 1000 };
    expect(estimated({ ...BASE, ...crowd })).toMatchObject({
      pd: null,
      warnings: [{ code: "too-costly" }],
    });
  });
});
