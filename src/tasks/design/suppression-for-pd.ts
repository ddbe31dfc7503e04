import { castsShadows } from "../../core/clutter/blockers.ts";
import type { Steps } from "../../core/math/steps.ts";
import { formatBeside, formatQuantity } from "../../core/quantity/format.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import { requirementOf } from "../../core/scenario/requirement.ts";
import { detectionCost } from "../../core/studies/detection/detection-cost.ts";
import {
  detectionsLike,
  pdInShadows,
  pdWithoutClutter,
} from "../../core/studies/detection/detection.ts";

const TOLERANCE_DB = { formula: 0.002, simulated: 0.2 };
const SIMULATED_HALF_WIDTH = 0.005;
const MAX_DB = PARAMETERS.clutterSuppressionDb.max;

export interface SuppressionForPd {
  /** The total `clutterSuppressionDb` at which P_D reaches the required chance. */
  suppressionDb: number | null;
  /** A sentence on why there is none. */
  whyNot: string | null;
}

function none(whyNot: string): SuppressionForPd {
  return { suppressionDb: null, whyNot };
}

function whatCaps(scenario: Scenario, cap: string, required: number): string {
  if (!castsShadows(scenario)) return `Noise alone caps P_D at ${cap}.`;
  if (pdWithoutClutter(scenario) < required) return `Noise and shadows cap P_D at ${cap}.`;
  return `Shadows cap P_D at ${cap}, and no suppression wins that back.`;
}

export function* suppressionForPd(scenario: Scenario): Steps<SuppressionForPd> {
  const { required } = requirementOf(scenario);
  const ceiling = pdInShadows(scenario);
  if (ceiling < required)
    return none(whatCaps(scenario, formatBeside(ceiling, required), required));

  const detectionAt = yield* detectionsLike(
    { ...scenario, clutterSuppressionDb: 0 },
    { halfWidth: SIMULATED_HALF_WIDTH },
  );
  function* reaches(decibels: number): Steps<boolean> {
    // An unresolved P_D counts as short, so that the answer is always one that was seen to pass.
    return ((yield* detectionAt({ clutterSuppressionDb: decibels })).pd ?? 0) >= required;
  }

  if (yield* reaches(0)) return { suppressionDb: 0, whyNot: null };
  const { pd: best, warnings } = yield* detectionAt({ clutterSuppressionDb: MAX_DB });
  if (best === null) return none(warnings[0]!.message);
  if (best < required) {
    const most = formatQuantity(MAX_DB, "dB");
    return none(`Even ${most} of suppression leaves P_D at ${formatBeside(best, required)}.`);
  }

  const toleranceDb =
    TOLERANCE_DB[detectionCost(scenario) === "simulated" ? "simulated" : "formula"];
  let short = 0;
  let enough: number = MAX_DB;
  while (enough - short > toleranceDb) {
    const middle = (short + enough) / 2;
    if (yield* reaches(middle)) enough = middle;
    else short = middle;
  }
  return { suppressionDb: enough, whyNot: null };
}
