import { expect, test } from "vitest";
import { runToEnd } from "../core/math/steps.ts";
import { isLever } from "../core/scenario/levers.ts";
import { PARAMETERS, SOLVABLE_KEYS } from "../core/scenario/parameters.ts";
import { resolveScenario } from "../core/scenario/resolve.ts";
import { metricSteps } from "../core/studies/detection/metric.ts";
import { recommendationsFor } from "./advice/recommendations.ts";
import { margin } from "./design/margin.ts";
import { movesFor } from "./design/sensitivity-moves.ts";
import { solveReport } from "./design/solve-report.ts";

const valueOf = (scenario) => runToEnd(metricSteps(scenario)).value;

/** A seeded scenario, with its echo scaled so that its metric is near one half and free to move. */
function middling(seed) {
  let state = 1e6 * (seed + 1);
  function pick(...options) {
    state = (state * 48271) % 2147483647;
    return options[Math.floor((state / 2147483647) * options.length)];
  }
  const carrierHz = pick(1.236e8, 2.4e9, 24e9);
  const scenario = resolveScenario({
    metric: pick("pdc", "pd"),
    detector: pick("clutterMap", "caCfar", "osCfar"),
    clutterDensityPerM2: pick(0, 0.05),
    antenna: pick("isotropic", "sector"),
    carrierHz,
    bandwidthHz: carrierHz * pick(0.1, 0.7, 1),
    integrationTimeS: pick(null, 1e-6),
    pulses: pick(1, 8),
    looks: pick(1, 3),
    noiseFigureDb: 5,
    txPowerDbm: 0,
    requiredPd: 0.5,
    requiredPdc: 0.5,
  });
  const { marginDb } = runToEnd(margin(scenario));
  return { ...scenario, targetRcsM2: scenario.targetRcsM2 * 10 ** (-marginDb / 10) };
}

test.each([...Array(16).keys()])(
  "seed %i is offered only levers that work and bands that fit",
  (seed) => {
    const scenario = middling(seed);
    const present = valueOf(scenario);
    expect(present).toBeCloseTo(0.5, 3);

    for (const { changes } of [
      ...movesFor(scenario),
      ...recommendationsFor(scenario, ["noise", "clutter"]).flat(),
    ]) {
      const changed = { ...scenario, ...changes };
      expect(changed.bandwidthHz).toBeLessThanOrEqual(scenario.carrierHz);
      expect(valueOf(changed), JSON.stringify(changes)).not.toBe(present);
    }
    for (const key of SOLVABLE_KEYS.filter((each) => !isLever(each, scenario))) {
      const other = { ...scenario, [key]: PARAMETERS[key].slider.max };
      expect(valueOf(other), key).toBeCloseTo(present, 9);
    }
    const { intervals, offer } = runToEnd(solveReport({ key: "bandwidthHz", scenario }));
    for (const bandwidthHz of [...intervals.flat(), offer?.value ?? 0])
      expect(bandwidthHz).toBeLessThanOrEqual(scenario.carrierHz);
  },
);
