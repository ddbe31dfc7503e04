import { ClutterscopeError } from "../../errors.ts";
import { changedKeys, type Scenario } from "../../scenario/parameters.ts";
import { sceneCost, type SceneCost } from "./region.ts";
import { RULES } from "./rules.ts";

export type FullwaveFit =
  ({ fits: true } & SceneCost) | { fits: false; reasons: string[]; nearest: Scenario };

function repair(scenario: Scenario): Scenario {
  return RULES.reduce((repaired, rule) => ({ ...repaired, ...rule(repaired)?.changes }), scenario);
}

/** Whether the full-wave check covers a scenario, and if not, the nearest one that it does. */
export function fullwaveFit(scenario: Scenario): FullwaveFit {
  const reasons = RULES.flatMap((rule) => rule(scenario)?.reason ?? []);
  if (reasons.length === 0) return { fits: true, ...sceneCost(scenario) };
  // Moving the target clear of the source can leave the scene just too large again.
  return { fits: false, reasons, nearest: repair(repair(scenario)) };
}

export function checkFullwaveFit(scenario: Scenario): void {
  const fit = fullwaveFit(scenario);
  if (fit.fits) return;
  const keys = changedKeys(scenario, fit.nearest);
  const changes = keys.map((key) => `${key}=${String(fit.nearest[key])}`).join(", ");
  const message = `${fit.reasons.join(" ")} The nearest scenario that fits has ${changes}.`;
  throw new ClutterscopeError("unsupported", message, keys[0]);
}
