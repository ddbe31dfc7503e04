import { toDigits } from "../../core/math/spacing.ts";
import { formatBeside, formatNumber } from "../../core/quantity/format.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { coverageCost } from "../../core/studies/coverage/cost.ts";
import { coverageSteps } from "../../core/studies/coverage/coverage.ts";
import { movesFor, type Move } from "./sensitivity-moves.ts";

/** A smaller change in P_DC is not worth a recommendation. */
const MIN_GAIN = 0.0005;
const SIMULATED_HALF_WIDTH = 0.002;

/** Two simulated values that differ by less than this may differ by chance. */
const MIN_SIMULATED_GAIN = 2 * SIMULATED_HALF_WIDTH;

export interface Sensitivity extends Move {
  pdc: number;
  /** The change in P_DC. */
  gain: number;
}

export interface SensitivityRanking {
  /** The most helpful first. */
  sensitivities: Sensitivity[];
  sentence: string;
}

function advice(
  scenario: Scenario,
  present: number,
  sensitivities: Sensitivity[],
  leastGain: number,
): string {
  const shown = (pdc: number) => formatBeside(pdc, scenario.requiredPdc);
  const top = sensitivities.find(({ changes }) => changes.thresholdRatio === undefined);
  if (!top || top.gain < leastGain) {
    const reason =
      present >= scenario.requiredPdc
        ? "the requirement is already met"
        : "the requirement needs a larger change";
    return `No one step to the radar moves P_DC much from ${shown(present)}: ${reason}.`;
  }
  const rival = sensitivities[0]!.gain - top.gain > leastGain;
  const tied = sensitivities.some(
    (other) =>
      other !== top &&
      other.changes.thresholdRatio === undefined &&
      top.gain - other.gain < leastGain,
  );
  const rank = tied ? "helps as much as any" : "helps most";
  const aside = rival ? ", short of a lower threshold and its false alarms" : "";
  const verdict = top.pdc >= scenario.requiredPdc ? "meets" : "is still under";
  return `${top.name} ${rank}${aside}: P_DC goes from ${shown(present)} to ${shown(top.pdc)}, which ${verdict} the required ${formatNumber(scenario.requiredPdc, 6)}.`;
}

/** What 3 dB more of each lever does to P_DC. */
export function* rankSensitivities(scenario: Scenario) {
  const options = { halfWidth: SIMULATED_HALF_WIDTH };
  const present = yield* coverageSteps(scenario, options);
  const sensitivities: Sensitivity[] = [];
  if (present === null) {
    return {
      sensitivities,
      sentence: "This scenario is too costly to simulate, so nothing is ranked.",
    };
  }
  for (const move of movesFor(scenario)) {
    const pdc = yield* coverageSteps({ ...scenario, ...move.changes }, options);
    if (pdc !== null) sensitivities.push({ ...move, pdc, gain: pdc - present });
    yield;
  }
  // Equal sensitivities differ by rounding error, which would shuffle them at every step of a slider.
  const level = ({ pdc }: Sensitivity) => toDigits(pdc, 10);
  sensitivities.sort((a, b) => level(b) - level(a));

  const simulated = coverageCost(scenario) === "simulated";
  const sentence = advice(
    scenario,
    present,
    sensitivities,
    simulated ? MIN_SIMULATED_GAIN : MIN_GAIN,
  );
  const caveat = simulated ? ` Each value is simulated, to about ±${SIMULATED_HALF_WIDTH}.` : "";
  return { sensitivities, sentence: sentence + caveat } satisfies SensitivityRanking;
}
