import { NUMERIC_KEYS, type NumericKey } from "./parameters.ts";

/** Every numeric key but those of the requirement, on which P_DC does not depend. */
export type SolvableKey = Exclude<NumericKey, "requiredPdc" | "falseAlarmRate">;

export const SOLVABLE_KEYS = NUMERIC_KEYS.filter(
  (key): key is SolvableKey => key !== "requiredPdc" && key !== "falseAlarmRate",
);
