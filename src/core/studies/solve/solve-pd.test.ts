import { expect, test } from "vitest";
import reference from "../../../../fixtures/reference/solve-pd.json" with { type: "json" };
import { evenlySpaced } from "../../math/spacing.ts";
import { runToEnd } from "../../math/steps.ts";
import { blindSpeedMps } from "../../radar/doppler.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { detect } from "../detection/detect.ts";
import { metricSteps } from "../detection/metric.ts";
import { evaluate } from "../coverage/evaluate.ts";
import { solve } from "./solve.ts";
import { sweep } from "./sweep.ts";

const valueOf = (input) => runToEnd(metricSteps(resolveScenario(input))).value;
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const holds = (intervals, value) => intervals.some(([from, to]) => from <= value && value <= to);

const CLEAR = { metric: "pd", clutterDensityPerM2: 0, txPowerDbm: 10 };
const MOVING = { ...CLEAR, carrierHz: 24e9, txPowerDbm: 30, pulses: 16, targetSpeedMps: 2 };

test.each(reference)("$key with $scenario.detector agrees with the reference", (each) => {
  const { intervals } = solve(each.key, each.scenario);
  expect(intervals).toHaveLength(each.expect.intervals.length);
  each.expect.intervals.flat().forEach((end, index) => {
    expect(Math.abs(intervals.flat()[index] - end)).toBeLessThanOrEqual(each.tolerance * end);
  });
});

test("the least false-alarm rate for Swerling 1 is P_D to the power 1 + SNR", () => {
  const snr = 10 ** (evaluate(CLEAR).snrDb / 10);
  const scenario = { ...CLEAR, txPowerDbm: 10 + 10 * Math.log10(100 / snr) };
  const { intervals, bestPd, bestPdc } = solve("falseAlarmRate", scenario);
  expect(intervals[0][0] / 0.9 ** 101).toBeCloseTo(1, 5);
  expect(bestPd).toBeGreaterThan(0.9);
  expect(bestPdc).toBe(evaluate(scenario).pdc);
  expect(() => solve("falseAlarmRate", {})).toThrow("metric pd");
});

test("the fewest looks are a whole number that passes, after one that fails", () => {
  const scenario = { ...CLEAR, txPowerDbm: -5, targetModel: "swerling2" };
  const [[fewest, most]] = solve("looks", scenario).intervals;
  expect(most).toBe(1000);
  expect(valueOf({ ...scenario, looks: fewest })).toBeGreaterThanOrEqual(0.9);
  expect(valueOf({ ...scenario, looks: fewest - 1 })).toBeLessThan(0.9);
});

test.each(["pdc", "pd"])("with %s, a narrow reach ends exactly at its cliffs", (metric) => {
  const scenario = { ...CLEAR, metric, txPowerDbm: 60, radarHeightM: 20, maxRangeM: 20.1 };
  expect(solve("targetRangeM", scenario).intervals).toEqual([[20, 20.1]]);
  const inReach = { ...scenario, targetRangeM: 20.05 };
  expect(solve("maxRangeM", inReach).intervals).toEqual([[20.05, 1e6]]);
  const high = { ...CLEAR, metric, txPowerDbm: 60, radarHeightM: 5000 };
  expect(solve("targetHeightM", high).intervals).toEqual([[4990, 5010]]);
});

test("a pencil beam is found where it points at the target", () => {
  const scenario = { ...CLEAR, txPowerDbm: 30, radarHeightM: 5, elevationBeamwidthDeg: 0.1 };
  const [[from, to]] = solve("tiltDeg", scenario).intervals;
  expect((from + to) / 2).toBeCloseTo(30, 4);
  expect(to - from).toBeLessThan(0.5);
});

test.each(["pdc", "pd"])("with %s, every blind speed is left out", (metric) => {
  const scenario = { ...MOVING, metric };
  const { intervals, warnings } = solve("targetSpeedMps", scenario);
  const blind = blindSpeedMps(resolveScenario(scenario));
  expect(warnings).toEqual([]);
  expect([1, 2, 1000].some((order) => holds(intervals, order * blind))).toBe(false);
  for (const speed of evenlySpaced({ min: 0.01, max: 1e4, scale: "log" }, 200))
    expect(holds(intervals, speed)).toBe(valueOf({ ...scenario, targetSpeedMps: speed }) >= 0.9);
});

test("the first notches along the interval are found, and the rest are owned up to", () => {
  const solution = solve("pulseIntervalS", MOVING);
  const notch = 299_792_458 / 24e9 / (2 * MOVING.targetSpeedMps);
  for (const order of [1, 2, 10]) {
    expect(holds(solution.intervals, order * notch)).toBe(false);
    expect(holds(solution.intervals, (order + 0.5) * notch)).toBe(true);
  }
  expect(codesOf(solution)).toEqual(["intervals-missed"]);
});

test("an answer that has too many false alarms says so", () => {
  const scenario = { metric: "pd", detector: "caCfar", requiredPd: 0.5 };
  expect(detect(scenario).actualFalseAlarmRate).toBeGreaterThan(1e-5);
  expect(codesOf(solve("targetRcsM2", scenario))).toEqual(["false-alarms"]);
  expect(codesOf(solve("targetRcsM2", { ...scenario, detector: "clutterMap" }))).toEqual([]);
});

test("a sweep gives the metric unasked, and the detector's results as detect does", () => {
  const scenario = { metric: "pd", detector: "osCfar" };
  const over = { key: "looks", from: 1, to: 3, steps: 2 };
  expect(sweep(scenario, { over }).columns).toContain("pd");
  expect(codesOf(sweep({}, { over }))).toEqual(["key-not-used"]);
  const results = ["pd", "actualFalseAlarmRate", "requiredSnrDb"];
  const { rows } = sweep(scenario, { over, results });
  expect({ looks: 3, ...detect({ ...scenario, looks: 3 }) }).toMatchObject(rows[1]);
});
