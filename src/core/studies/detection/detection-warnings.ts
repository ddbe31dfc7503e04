import gamma from "@stdlib/math-base-special-gamma";
import type { Warning } from "../../errors.ts";
import { formatNumber } from "../../quantity/format.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { hasTooManyFalseAlarms, MAX_RATE_FACTOR } from "../../scenario/requirement.ts";
import { cellEchoes } from "../../theory/false-alarms/cell-echoes.ts";
import type { Detector } from "../../theory/false-alarms/detector.ts";

/** Why a detector gave no P_D at a rate. */
export function unresolved({ leastRate }: Detector, rate: number): Warning {
  if (leastRate >= 1) {
    return {
      code: "too-costly",
      message: "Too few of these clusters can be simulated in reasonable time to resolve P_D.",
    };
  }
  if (rate < leastRate) {
    return {
      code: "rate-too-small",
      message:
        `With this clutter, P_D is resolved down to a false-alarm rate of ${formatNumber(leastRate)}, ` +
        `and ${formatNumber(rate)} is below that.`,
    };
  }
  return {
    code: "too-costly",
    message: "P_D changes too sharply at this threshold to be resolved in reasonable time.",
  };
}

/** The mean power of the cell's clutter, over the noise. */
function meanClutterPower(scenario: Scenario): number {
  const scale = cellEchoes(scenario).reduce((sum, { count, power }) => sum + count * power, 0);
  return scale * gamma(1 + 1 / scenario.weibullShape);
}

/** What a reader should know beside a P_D that stands. */
export function detectorWarnings(scenario: Scenario, actualRate: number | null): Warning[] {
  const { looks, falseAlarmRate } = scenario;
  const warnings: Warning[] = [];
  if (looks > 1 && meanClutterPower(scenario) > 1) {
    warnings.push({
      code: "looks-in-clutter",
      message:
        `The clutter exceeds the noise, and P_D takes it to fade anew at each of the ${looks} looks. ` +
        "Clutter that stands quite still does not average down, so P_D may be lower.",
    });
  }
  if (actualRate !== null && hasTooManyFalseAlarms(scenario, actualRate)) {
    warnings.push({
      code: "false-alarms",
      message:
        `This detector takes clutter for targets. Its actual false-alarm rate is ${formatNumber(actualRate, 2)}, ` +
        `over ${MAX_RATE_FACTOR} times the ${formatNumber(falseAlarmRate)} that it is set for.`,
    });
  }
  return warnings;
}
