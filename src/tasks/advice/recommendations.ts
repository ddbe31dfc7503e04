import { clamp, toDigits } from "../../core/math/spacing.ts";
import { toRadians } from "../../core/math/units.ts";
import { depressionAngle } from "../../core/radar/mount.ts";
import { ANTENNAS } from "../../core/scenario/antennas.ts";
import { isLever } from "../../core/scenario/levers.ts";
import { formatQuantity } from "../../core/quantity/format.ts";
import {
  changedKeys,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../core/scenario/parameters.ts";
import { optimumBandwidthHz } from "../../core/theory/optimum-bandwidth.ts";
import { castsShadows } from "../../core/clutter/blockers.ts";
import { higherMount } from "../design/sensitivity-moves.ts";
import { saturationPowerDbm } from "../../core/theory/corollaries.ts";
import type { Cause } from "./split.ts";
import { additionsInUse } from "./additions.ts";
import { breaksHardware } from "../../core/studies/coverage/hardware.ts";
import { optimumCost } from "../../core/studies/coverage/cost.ts";

/** One change that might raise P_DC. */
export interface Recommendation {
  action: string;
  changes: Partial<Scenario>;
}

const MIN_STEP_DB = 3;
/** Shadows are tens of decibels deep, so a small step wins little of them back. */
const MIN_SHADOWED_STEP_DB = 10;
const SUPPRESSION_STEPS_DB = [10, 20, 30];

/** Tried where the optimum bandwidth is unknown, or would take a search. */
const BANDWIDTH_FACTORS = [0.1, 1 / 3, 3, 10];

/** The value is rounded first, so that typing in what the sentence says gives what it promises. */
function recommendation(key: NumericKey, wanted: number, verb: string): Recommendation {
  const { min, max, unit } = PARAMETERS[key];
  const value = clamp(toDigits(wanted, 3), min, max);
  return { action: `${verb} to ${formatQuantity(value, unit)}`, changes: { [key]: value } };
}

function shortOfSaturationDb(scenario: Scenario): number {
  const leastDb = castsShadows(scenario) ? MIN_SHADOWED_STEP_DB : MIN_STEP_DB;
  return Math.max(saturationPowerDbm(scenario) - scenario.txPowerDbm, leastDb);
}

function morePower(scenario: Scenario): Recommendation {
  const wanted = Math.ceil(scenario.txPowerDbm + shortOfSaturationDb(scenario));
  return recommendation("txPowerDbm", wanted, "raising the power");
}

function moreGain(scenario: Scenario): Recommendation {
  const wanted = Math.ceil(scenario.processingGainDb + shortOfSaturationDb(scenario));
  return recommendation("processingGainDb", wanted, "raising the processing gain");
}

/** They stop at the carrier frequency, past which the model does not hold. */
function otherBandwidths(scenario: Scenario): Recommendation[] {
  const { bandwidthHz, carrierHz } = scenario;
  // Rounded down, since rounding to the nearest could pass the carrier.
  const unitHz = 10 ** (Math.floor(Math.log10(carrierHz)) - 2);
  const widestHz = Math.floor(carrierHz / unitHz) * unitHz;
  const optimum = optimumCost(scenario) === "quick" ? optimumBandwidthHz(scenario) : null;
  const tried = optimum === null ? BANDWIDTH_FACTORS.map((by) => by * bandwidthHz) : [optimum];
  return tried.map((each) => {
    const wanted = Math.min(toDigits(each, 3), widestHz);
    return recommendation(
      "bandwidthHz",
      wanted,
      `${wanted > bandwidthHz ? "widening" : "narrowing"} the band`,
    );
  });
}

function narrowerBeam({ antenna, arrayElements, beamwidthDeg }: Scenario): Recommendation[] {
  const { shapedBy } = ANTENNAS[antenna];
  if (shapedBy === null) return [];
  if (shapedBy === "arrayElements")
    return [recommendation("arrayElements", 2 * arrayElements, "raising the array's elements")];
  return [recommendation("beamwidthDeg", beamwidthDeg / 2, "narrowing the beam")];
}

function betterAim(scenario: Scenario): Recommendation[] {
  const { steeredElements, elevationBeamwidthDeg, targetRangeM } = scenario;
  const aims: Recommendation[] = [];
  if (steeredElements > 1)
    aims.push(
      recommendation("steeredElements", 2 * steeredElements, "raising the steered elements"),
    );
  if (elevationBeamwidthDeg !== null) {
    const tiltDeg = depressionAngle(scenario, targetRangeM) / toRadians(1);
    aims.push(recommendation("tiltDeg", tiltDeg, "setting the tilt"));
  }
  return aims;
}

function raisedMount(scenario: Scenario): Recommendation[] {
  const mount = higherMount(scenario);
  if (mount === null) return [];
  const { tiltDeg } = mount.changes;
  const tilt = tiltDeg === undefined ? "" : `, with a tilt of ${formatQuantity(tiltDeg, "°")},`;
  return [{ action: `raising the radar to ${mount.result}${tilt}`, changes: mount.changes }];
}

function moreSuppression({ clutterSuppressionDb }: Scenario): Recommendation[] {
  return SUPPRESSION_STEPS_DB.map((step) =>
    recommendation(
      "clutterSuppressionDb",
      clutterSuppressionDb + step,
      "raising the clutter suppression",
    ),
  );
}

/**
 * Groups of recommendations, in the order to try them. The paper's radar gets the paper's parameters first.
 * A lower threshold comes late, as it asks less of the radar.
 */
function groupsFor(scenario: Scenario, causes: readonly Cause[]): Recommendation[][] {
  const papers = [morePower(scenario), ...otherBandwidths(scenario)];
  const threshold = recommendation(
    "thresholdRatio",
    scenario.thresholdRatio / 10,
    "lowering the threshold",
  );
  const suppression = moreSuppression(scenario).map((each) => [each]);
  if (additionsInUse(scenario).length === 0) return [papers, [threshold], ...suppression];

  const [modest = [], ...deep] = suppression;
  const first = [moreGain(scenario), ...papers, ...narrowerBeam(scenario), ...betterAim(scenario)];
  const mount = raisedMount(scenario);
  if (!causes.includes("shadow")) return [[...first, ...modest, ...mount], ...deep, [threshold]];
  // Suppression is offered only for what the clutter's echoes lose, as it wins no shadow back.
  if (!causes.includes("clutter")) return [mount, first];
  return [[...mount, ...first, ...modest], ...deep];
}

/** Those groups, without what cannot be built or cannot move the scenario's metric. */
export function recommendationsFor(
  scenario: Scenario,
  causes: readonly Cause[],
): Recommendation[][] {
  const isSound = ({ changes }: Recommendation) =>
    !breaksHardware(scenario, changes) &&
    changedKeys({ ...scenario, ...changes }, scenario).some((key) => isLever(key, scenario));
  return groupsFor(scenario, causes).map((group) => group.filter(isSound));
}
