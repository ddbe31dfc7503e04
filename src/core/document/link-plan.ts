import { ClutterscopeError } from "../errors.ts";
import { planToJson, readDraftPlan, type Plan } from "../plan/plan.ts";
import { cachedPacker, unpackJson } from "./packed-json.ts";

/** A plan with every list at its limit takes under a quarter of this. */
export const MAX_PLAN_BYTES = 4_000_000;

export const writeLinkedPlan = cachedPacker(planToJson);

/** The plan in a link's `plan`. One that has problems still opens, so that it can be mended. */
export function readLinkedPlan(text: string): Plan {
  const input = unpackJson("plan", text, MAX_PLAN_BYTES);
  try {
    return readDraftPlan(input);
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    throw new ClutterscopeError("bad-value", `The plan is left out. ${error.message}`, "plan");
  }
}
