import { ClutterscopeError } from "../errors.ts";
import { checkValue, checkVersion, isRecord, quote, unknownKey } from "./check-value.ts";
import {
  DEFAULT_SCENARIO,
  isScenarioKey,
  PARAMETERS,
  SCENARIO_KEYS,
  type Scenario,
} from "./parameters.ts";

export function targetInsideFarField({ targetRangeM, farFieldM }: Scenario): ClutterscopeError {
  const message = `targetRangeM is ${targetRangeM}, but must be at least farFieldM, which is ${farFieldM}.`;
  return new ClutterscopeError("bad-value", message, "targetRangeM");
}

/** Checks a caller's scenario and fills in the defaults. */
export function resolveScenario(input: unknown = {}): Scenario {
  if (!isRecord(input)) {
    throw new ClutterscopeError(
      "bad-input",
      `A scenario must be an object of keys, not ${quote(input)}.`,
    );
  }
  const { v, ...given } = input;
  checkVersion(v, "scenario");

  const scenario = { ...DEFAULT_SCENARIO };
  for (const [key, value] of Object.entries(given)) {
    if (!isScenarioKey(key)) throw unknownKey(key, SCENARIO_KEYS);
    if (value !== undefined)
      Object.assign(scenario, { [key]: checkValue(key, PARAMETERS[key], value) });
  }
  if (scenario.targetRangeM < scenario.farFieldM) throw targetInsideFarField(scenario);
  return scenario;
}

/** Applies changes that are each acceptable, moving the target out if the far field passes it. */
export function withChanges(scenario: Scenario, changes: Partial<Scenario>): Scenario {
  const changed = { ...scenario, ...changes };
  changed.targetRangeM = Math.max(changed.targetRangeM, changed.farFieldM);
  return changed;
}
