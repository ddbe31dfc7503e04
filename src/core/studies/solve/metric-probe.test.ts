import { expect, test } from "vitest";
import { runToEnd } from "../../math/steps.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { DETECTION_DRAWS, detectionProbe } from "./metric-probe.ts";

const SIMULATED = resolveScenario({ metric: "pd", weibullShape: 2, detector: "clutterMap" });
const decide = (probe, changes) => runToEnd(probe.decisive({ ...SIMULATED, ...changes })).value;

test("with its long looks spent, a search decides only the clear cases", () => {
  const requiredPd = decide(detectionProbe(), {});
  expect(decide(detectionProbe(), { requiredPd })).not.toBeNull();
  const probe = detectionProbe({ ...DETECTION_DRAWS, looks: 1 });
  expect(decide(probe, { requiredPd })).toBeNull();
  expect(decide(probe, { requiredPd: requiredPd / 2 })).toBe(requiredPd);
});

test("with all its draws spent, a search has only the formulas", () => {
  const probe = detectionProbe({ ...DETECTION_DRAWS, inAll: 1 });
  expect(decide(probe, { requiredPd: 0.01 })).not.toBeNull();
  expect(decide(probe, { requiredPd: 0.01 })).toBeNull();
  expect(decide(probe, { weibullShape: 1 })).not.toBeNull();
});
