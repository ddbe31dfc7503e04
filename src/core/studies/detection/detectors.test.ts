import { describe, expect, it } from "vitest";
import { anyScenario, forScenarios } from "../../../../fixtures/any-scenario.ts";
import { expectReferenceValues, readReference } from "../../../../fixtures/reference.ts";
import { castsShadows } from "../../clutter/blockers.ts";
import { runToEnd } from "../../math/steps.ts";
import { PARAMETERS } from "../../scenario/parameters.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import { roc } from "../../../tasks/design/roc.ts";
import { suppressionForPd } from "../../../tasks/design/suppression-for-pd.ts";
import { detect } from "./detect.ts";
import { detectionCost } from "./detection-cost.ts";
import { detection, pdInShadows, requiredSnrDb, thresholdRule } from "./detection.ts";

const MAX_DB = PARAMETERS.clutterSuppressionDb.max;

const run = (task, input) => runToEnd(task(resolveScenario(input)));
const snrFor = (input) => requiredSnrDb(resolveScenario(input));
const codesOf = (input) => run(detection, input).warnings.map(({ code }) => code);

it.each(readReference("detectors"))("detect gives reference case %#", (entry) => {
  expectReferenceValues(detect(entry.scenario), entry);
});

// Each shadowed scenario builds tables of its own, so there are fewer of them.
it.each([
  ["without", anyScenario.map((any) => ({ ...any, clutterWidthM: 0 })), 150],
  ["with", anyScenario.filter(castsShadows), 10],
])(
  "every formula gives chances over the whole accepted range, %s shadows",
  (_, scenarios, runs) => {
    forScenarios(scenarios, runs, (any) => {
      const scenario = { ...any, weibullShape: 1, clusterSize: 0, looks: Math.min(any.looks, 30) };
      const { pd, actualFalseAlarmRate, pdWithoutClutter } = runToEnd(detection(scenario));
      for (const chance of [pd, actualFalseAlarmRate, pdWithoutClutter]) {
        expect(chance).toBeGreaterThanOrEqual(0);
        expect(chance).toBeLessThanOrEqual(1);
      }
      expect(Number.isFinite(requiredSnrDb(any) ?? 0)).toBe(true);
    });
  },
);

describe("the SNR required", () => {
  it("is the textbook's for ten looks", () => {
    const needs = [0, 1, 2, 3, 4].map((n) => snrFor({ looks: 10, targetModel: `swerling${n}` }));
    expect(needs.map((db) => db.toFixed(2))).toEqual(["5.27", "13.50", "6.29", "9.60", "5.81"]);
  });

  it("is 2.01 dB more with a 16-cell CA-CFAR", () => {
    expect(snrFor({ detector: "caCfar" }) - snrFor({})).toBeCloseTo(2.01, 2);
  });

  it.each([
    [2, 1e-15, 0.999999],
    [256, 0.5, 0.6],
    [16, 1e-6, 0.001],
  ])("is the closed form's for %d averaged cells", (cfarCells, falseAlarmRate, requiredPd) => {
    const factorFor = (chance) => Math.expm1(-Math.log(chance) / cfarCells);
    const exact = 10 * Math.log10(factorFor(falseAlarmRate) / factorFor(requiredPd) - 1);
    expect(snrFor({ detector: "caCfar", cfarCells, falseAlarmRate, requiredPd })).toBeCloseTo(
      exact,
      3,
    );
  });

  it("is null where false alarms alone reach the requirement", () => {
    expect(snrFor({ falseAlarmRate: 0.01, requiredPd: 0.01 })).toBeNull();
  });
});

it.each([
  [2, 0.01, 1e-15],
  [16, 0.75, 1e-6],
  [256, 0.01, 1e-15],
  [256, 1, 0.5],
])(
  "OS-CFAR's factor gives Rohling's product for %d cells at rank %d",
  (cfarCells, cfarRank, falseAlarmRate) => {
    const { factor, rank } = run(thresholdRule, {
      detector: "osCfar",
      cfarCells,
      cfarRank,
      falseAlarmRate,
    });
    let rate = 1;
    for (let below = 0; below < rank; below++) rate /= 1 + factor / (cfarCells - below);
    expect(rate / falseAlarmRate).toBeCloseTo(1, 5);
  },
);

it("a clutter map's P_D is near P_DC at γ = ln(1 / P_FA)", () => {
  for (const clutterSuppressionDb of [0, 10, 20, 30]) {
    const input = { detector: "clutterMap", clutterSuppressionDb, thresholdRatio: Math.log(1e6) };
    const { pd } = run(detection, input);
    // At 0 dB a lone scatterer leaves P_DC 1 / (1 + γ), and the map e^(−γ/2), in a fifth of cells.
    expect(Math.abs(pd - detectionCoverage(resolveScenario(input)))).toBeLessThan(0.04);
  }
});

it("warns of looks in clutter, and of a CFAR that detects furniture", () => {
  expect(codesOf({ looks: 4 })).toEqual(["looks-in-clutter"]);
  expect(codesOf({ detector: "osCfar" })).toEqual(["false-alarms"]);
  expect(codesOf({ detector: "osCfar", looks: 4, clutterSuppressionDb: 60 })).toEqual([]);
});

it("sees nothing out of reach", () => {
  const { pd, pdWithoutClutter } = run(detection, { maxRangeM: 1, detector: "caCfar" });
  expect([pd, pdWithoutClutter]).toEqual([0, 0]);
});

describe("with shadows", () => {
  const room = { carrierHz: 60e9, targetRangeM: 6, clutterDensityPerM2: 0.3, clutterWidthM: 0.5 };
  const input = { ...room, txPowerDbm: 50, metric: "pd", requiredPd: 0.95 };

  it("no suppression wins back what they hide, and the cap is the detector's own", () => {
    const { pd, pdWithoutClutter } = run(detection, { ...input, clutterSuppressionDb: MAX_DB });
    expect(pdWithoutClutter).toBeGreaterThan(0.95);
    expect(pdInShadows(resolveScenario(input))).toBeCloseTo(pd, 3);
    expect(run(suppressionForPd, input).whyNot).toMatch(/^Shadows cap P_D at 0\.\d+, and no/);
    expect(run(suppressionForPd, { ...input, txPowerDbm: 0 }).whyNot).toMatch(/^Noise and shadows/);
  });

  it("the ROC rises and meets P_D", () => {
    const { withClutter } = run(roc, input);
    expect(withClutter).toContainEqual([1e-6, run(detection, input).pd]);
    expect(withClutter).toEqual(withClutter.toSorted((a, b) => a[1] - b[1]));
  });

  it("clusters are simulated, even for one look at a fixed threshold", () => {
    const clustered = { ...input, clusterSize: 3 };
    expect(detectionCost(resolveScenario(clustered))).toBe("simulated");
    expect(detectionCost(resolveScenario({ ...clustered, clutterWidthM: 0 }))).toBe("slow");
  });
});

describe.each(["fixed", "clutterMap", "caCfar", "osCfar"])("with 4 looks and %s", (detector) => {
  const input = { detector, looks: 4, metric: "pd", requiredPd: 0.95 };

  it("the suppression found is just enough for requiredPd", () => {
    const { suppressionDb } = run(suppressionForPd, input);
    const pdAt = (clutterSuppressionDb) => run(detection, { ...input, clutterSuppressionDb }).pd;
    expect(pdAt(suppressionDb + 0.001)).toBeGreaterThanOrEqual(0.95);
    expect(pdAt(suppressionDb - 0.01)).toBeLessThan(0.95);
  });

  it("the ROC rises and meets P_D", () => {
    const { withClutter } = run(roc, input);
    expect(withClutter).toContainEqual([1e-6, run(detection, input).pd]);
    expect(withClutter).toEqual(withClutter.toSorted((a, b) => a[1] - b[1]));
  });
});
