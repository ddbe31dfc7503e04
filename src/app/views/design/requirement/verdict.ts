import { formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { Margin } from "../../../../tasks/design/margin.ts";

export function verdictOf(pdc: number | null, { requiredPdc }: Scenario) {
  if (pdc === null) return "unknown";
  return pdc >= requiredPdc ? "pass" : "fail";
}

/** The margin in words: in coverage, and in how much the target's echo would have to change. */
export function describeMargin({ pdc, marginDb }: Margin, { requiredPdc }: Scenario): string {
  if (pdc === null) return "The coverage could not be found, so there is no verdict.";
  const gap = formatNumber(Math.abs(pdc - requiredPdc), 2);
  const echo = marginDb === null ? null : formatQuantity(Math.abs(marginDb), "dB");
  if (pdc >= requiredPdc) {
    const reserve = echo
      ? `The target could be ${echo} fainter, or the threshold that much higher, and still pass.`
      : "No accepted threshold was found to fail.";
    return `Coverage has ${gap} to spare. ${reserve}`;
  }
  const need = echo
    ? `It would take a target ${echo} brighter, or a threshold that much lower.`
    : "No accepted threshold was found to pass.";
  return `Coverage is ${gap} short. ${need}`;
}
