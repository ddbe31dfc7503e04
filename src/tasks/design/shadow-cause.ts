import { castsShadows } from "../../core/clutter/blockers.ts";
import type { Steps } from "../../core/math/steps.ts";
import { formatBeside, formatQuantity } from "../../core/quantity/format.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import { requirementOf } from "../../core/scenario/requirement.ts";
import { RESULTS } from "../../core/scenario/results.ts";
import { metricSteps } from "../../core/studies/detection/metric.ts";
import { higherMount } from "./sensitivity-moves.ts";

const MORE_POWER_DB = 10;
const OPTIONS = { halfWidth: 0.005 };

function* valueWith(scenario: Scenario, changes: Partial<Scenario>): Steps<number | null> {
  const { value } = yield* metricSteps({ ...scenario, ...changes }, OPTIONS);
  yield;
  return value;
}

/**
 * Where a design falls short but would not without shadows: sentences that say so, and how far
 * suppression, power and a higher mount would each take it. Otherwise null.
 */
export function* shadowCause(scenario: Scenario): Steps<string | null> {
  if (!castsShadows(scenario)) return null;
  const { key, required } = requirementOf(scenario);
  const present = yield* valueWith(scenario, {});
  if (present === null || present >= required) return null;
  const unshadowed = yield* valueWith(scenario, { clutterWidthM: 0 });
  if (unshadowed === null || unshadowed < required) return null;

  const shown = (value: number) => formatBeside(value, required);
  const sentences = [
    `Shadows are the cause: without them ${RESULTS[key].symbol} would be ${shown(unshadowed)}.`,
  ];

  const clutterSuppressionDb = PARAMETERS.clutterSuppressionDb.max;
  const suppressed = yield* valueWith(scenario, { clutterSuppressionDb });
  const stronger = yield* valueWith(scenario, { txPowerDbm: scenario.txPowerDbm + MORE_POWER_DB });
  if (suppressed !== null && stronger !== null) {
    const power = `${formatQuantity(MORE_POWER_DB, "dB")} more power`;
    sentences.push(
      suppressed < required
        ? `No suppression lifts it past ${shown(suppressed)}, and ${power} gives ${shown(stronger)}.`
        : `Full suppression would make up for them, with ${shown(suppressed)}.`,
    );
  }

  const mount = higherMount(scenario);
  const raised = mount && (yield* valueWith(scenario, mount.changes));
  if (mount && raised !== null && raised > present) {
    const aimed = mount.changes.tiltDeg === undefined ? "" : ", tilted to suit,";
    sentences.push(`A mount ${mount.result} up${aimed} gives ${shown(raised)}.`);
  } else sentences.push("A second radar could see round them.");
  return sentences.join(" ");
}
