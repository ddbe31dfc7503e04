import { ClutterscopeError } from "../../errors.ts";
import { SCENARIO_KEYS, type Scenario, type ScenarioKey } from "../../scenario/parameters.ts";
import { sceneCost, type SceneCost } from "./region.ts";
import { RULES } from "./rules.ts";

export type FullwaveFit =
  ({ fits: true } & SceneCost) | { fits: false; reasons: string[]; nearest: Scenario };

/** Whether the full-wave check covers a scenario, and if not, the nearest one that it does. */
export function fullwaveFit(scenario: Scenario): FullwaveFit {
  const reasons: string[] = [];
  let nearest = scenario;
  for (const rule of RULES) {
    const misfit = rule(nearest);
    if (!misfit) continue;
    // A reason speaks of the scenario as given, and not of a fault that an earlier change made.
    const given = rule(scenario);
    if (given) reasons.push(given.reason);
    nearest = { ...nearest, ...misfit.changes };
  }
  if (reasons.length > 0) return { fits: false, reasons, nearest };
  return { fits: true, ...sceneCost(scenario) };
}

export function changedKeys(scenario: Scenario, nearest: Scenario): ScenarioKey[] {
  return SCENARIO_KEYS.filter((key) => nearest[key] !== scenario[key]);
}

export function checkFullwaveFit(scenario: Scenario): void {
  const fit = fullwaveFit(scenario);
  if (fit.fits) return;
  const keys = changedKeys(scenario, fit.nearest);
  const changes = keys.map((key) => `${key}=${String(fit.nearest[key])}`).join(", ");
  const message = `${fit.reasons.join(" ")} The nearest scenario that fits has ${changes}.`;
  throw new ClutterscopeError("unsupported", message, keys[0]);
}
