import { labelsOf } from "../../../core/document/settings/setting.ts";
import { LEVER_KEYS, UNUSED_BY } from "../../../core/scenario/levers.ts";
import { PARAMETERS, type NumericKey } from "../../../core/scenario/parameters.ts";
import type { Metric } from "../../../core/scenario/requirement.ts";

/** The options of a choice of key, without those that play no part in a metric, unless one is chosen. */
export function leverOptions(metric: Metric, chosen: NumericKey): Record<string, string> {
  const keys = LEVER_KEYS.filter((key) => key === chosen || !UNUSED_BY[metric].includes(key));
  return labelsOf(keys, PARAMETERS);
}
