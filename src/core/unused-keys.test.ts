import { expect, test } from "vitest";
import { detect, simulate, solve } from "./index.ts";
import { NEEDS, PLAN_KEYS } from "./scenario/needs.ts";
import { hasEffect, NUMERIC_KEYS, PARAMETERS } from "./scenario/parameters.ts";
import { resolveScenario } from "./scenario/resolve.ts";
import { coverageOf } from "./studies/coverage/coverage.ts";

/** Every part of the model is on, and P_D is far from 0 and 1. */
const BUSY = resolveScenario({
  metric: "pd",
  txPowerDbm: 5,
  clutterDensityPerM2: 0.02,
  cellModel: "exact",
  antenna: "gaussian",
  radarHeightM: 2,
  clutterHeightM: 1,
  elevationBeamwidthDeg: 60,
  pulses: 8,
  pulseIntervalS: 0.01,
  windSpeedMps: 3,
  detector: "osCfar",
  falseAlarmRate: 1e-3,
});

/** For each key that switches others on, a value on either side of each switch. */
const SWITCHES = {
  antenna: Object.keys(PARAMETERS.antenna.options),
  detector: Object.keys(PARAMETERS.detector.options),
  elevationBeamwidthDeg: [null, 60],
  pulses: [1, 8],
  clusterSize: [0, 3],
  clutterWidthM: [0, 0.5],
};

const withoutWarnings = (results) => ({ ...results, warnings: [] });
const moved = (scenario, key) => ({ ...scenario, [key]: scenario[key] / 2 || 0.5 });

function formulas(scenario) {
  // P_D in clusters is simulated, and slow.
  const detection = scenario.clusterSize === 0 ? detect(scenario) : {};
  return { pdc: coverageOf(scenario), ...withoutWarnings(detection) };
}

test.each(PLAN_KEYS)("%s changes no result outside a plan, and cannot be solved for", (key) => {
  expect(formulas({ ...BUSY, [key]: 90 })).toEqual(formulas(BUSY));
  expect(() => solve(key, BUSY)).toThrow(`other than ${key}`);
});

const SWITCHED = Object.keys(NEEDS).filter((key) => !PLAN_KEYS.includes(key));

test.each(SWITCHED)("%s changes a result just where the rail shows it", async (key) => {
  for (const value of SWITCHES[NEEDS[key].key]) {
    const scenario = { ...BUSY, [NEEDS[key].key]: value };
    const pair = [scenario, moved(scenario, key)];
    const [before, after] = pair.map(formulas);
    if (hasEffect(key, scenario)) {
      expect(after, String(value)).not.toEqual(before);
      continue;
    }
    expect(after, String(value)).toEqual(before);
    const counts = await Promise.all(pair.map((each) => simulate(each, { trials: 200 })));
    expect(withoutWarnings(counts[1])).toEqual(withoutWarnings(counts[0]));
  }
});

test("every other number before the detector changes P_DC", () => {
  const scenario = { ...BUSY, looks: 2, steeredElements: 2, pathLossExponent: 2.2 };
  const others = { pathLossAtFarField: 1e-7, integrationTimeS: 1e-6, maxRangeM: 5 };
  const before = coverageOf(scenario);
  const idle = NUMERIC_KEYS.filter((key) => {
    if (key in NEEDS || ["Requirement", "Detector"].includes(PARAMETERS[key].group)) return false;
    const changed = key in others ? { ...scenario, [key]: others[key] } : moved(scenario, key);
    return coverageOf(changed) === before;
  });
  expect(idle).toEqual([]);
});
