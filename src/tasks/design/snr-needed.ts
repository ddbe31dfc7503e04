import type { Scenario } from "../../core/scenario/parameters.ts";
import { requiredSnrDb } from "../../core/theory/false-alarms/in-noise.ts";

/** The SNR of one look that reaches `requiredPd` in noise alone, as the detector is built up. */
export interface SnrNeeded {
  /** With one look and a fixed threshold. */
  singleDb: number;
  /** With all the looks and a fixed threshold. */
  integratedDb: number;
  /** With all the looks and the scenario's own detector. */
  requiredDb: number;
}

/** Null where false alarms alone would meet the requirement. */
export function snrNeeded(scenario: Scenario): SnrNeeded | null {
  const singleDb = requiredSnrDb({ ...scenario, detector: "fixed", looks: 1 });
  const integratedDb = requiredSnrDb({ ...scenario, detector: "fixed" });
  const requiredDb = requiredSnrDb(scenario);
  if (singleDb === null || integratedDb === null || requiredDb === null) return null;
  return { singleDb, integratedDb, requiredDb };
}
