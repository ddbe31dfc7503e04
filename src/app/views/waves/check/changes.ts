import { formatFieldValue } from "../../../../core/quantity/format.ts";
import {
  changedKeys,
  labelInSentence,
  PARAMETERS,
  type Scenario,
} from "../../../../core/scenario/parameters.ts";

/** Each key of `scenario` that differs in `other`, with its own value: "bandwidth 200 MHz". */
export function describeDifferences(scenario: Scenario, other: Scenario): string[] {
  return changedKeys(scenario, other).map((key) => {
    return `${labelInSentence(key)} ${formatFieldValue(PARAMETERS[key], scenario[key])}`;
  });
}
