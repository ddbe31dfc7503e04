const VALIDITY_CODES = ["bandwidth-above-carrier", "cell-inside-far-field", "cell-models-differ"];

/** Whether a warning is about the scenario itself, and not about one result or figure. */
export function isValidityWarning(code: string): boolean {
  return VALIDITY_CODES.includes(code);
}
