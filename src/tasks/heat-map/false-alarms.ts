import { MAX_RATE_FACTOR, verdictOf } from "../../core/scenario/requirement.ts";
import { contourOf } from "./digest.ts";
import { placeOf, type Place, type ProbabilityGrid } from "./grid.ts";
import { scenarioAt, type MapRequest } from "./request.ts";

/** Where a map of P_D has too many false alarms. */
export interface FalseAlarms {
  /** The lines along which the actual rate reaches its limit. */
  lines: Place[][];
  /** Of the points whose P_D is enough, the share that fail on false alarms. */
  share: number;
}

export function falseAlarmsOf(request: MapRequest, grid: ProbabilityGrid): FalseAlarms {
  const { size, values, rates } = grid;
  if (!rates) return { lines: [], share: 0 };
  let [enough, alarming] = [0, 0];
  // Rates span decades, so the line is placed on a logarithmic scale.
  const lnFactors = rates.map((rate, index) => {
    if (rate < 0) return rate;
    const scenario = scenarioAt(request, placeOf(grid, index));
    const verdict = verdictOf(scenario, { value: values[index]!, actualFalseAlarmRate: rate });
    if (verdict !== "fails") enough++;
    if (verdict === "false-alarms") alarming++;
    return Math.log1p(rate / scenario.falseAlarmRate);
  });
  const { lines } = contourOf({ size, values: lnFactors }, Math.log1p(MAX_RATE_FACTOR));
  return { lines, share: alarming === 0 ? 0 : alarming / enough };
}
