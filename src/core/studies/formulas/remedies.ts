import { toDigits } from "../../math/rounding.ts";
import { clamp } from "../../math/spacing.ts";
import { ANTENNAS } from "../../scenario/antennas.ts";
import { formatQuantity } from "../../scenario/format.ts";
import { PARAMETERS, type NumericKey, type Scenario } from "../../scenario/parameters.ts";
import { optimumBandwidthHz } from "../../theory/optimum-bandwidth.ts";
import { saturationPowerDbm } from "../../theory/saturation-power.ts";
import { additionsInUse } from "./additions.ts";
import { optimumCost } from "./cost.ts";

/** One change that might raise P_DC. */
export interface Remedy {
  action: string;
  changes: Partial<Scenario>;
}

const LEAST_STEP_DB = 3;
const SUPPRESSION_STEPS_DB = [10, 20, 30];

/** Tried where the optimum bandwidth is unknown, or would take a search. */
const BANDWIDTH_FACTORS = [0.1, 1 / 3, 3, 10];

/** The value is rounded first, so that typing in what the sentence says gives what it promises. */
function remedy(key: NumericKey, wanted: number, verb: string): Remedy {
  const { min, max, unit } = PARAMETERS[key];
  const value = clamp(toDigits(wanted, 3), min, max);
  return { action: `${verb} to ${formatQuantity(value, unit)}`, changes: { [key]: value } };
}

function shortOfSaturationDb(scenario: Scenario): number {
  return Math.max(saturationPowerDbm(scenario) - scenario.txPowerDbm, LEAST_STEP_DB);
}

function morePower(scenario: Scenario): Remedy {
  const wanted = Math.ceil(scenario.txPowerDbm + shortOfSaturationDb(scenario));
  return remedy("txPowerDbm", wanted, "raising the power");
}

function moreGain(scenario: Scenario): Remedy {
  const wanted = Math.ceil(scenario.processingGainDb + shortOfSaturationDb(scenario));
  return remedy("processingGainDb", wanted, "raising the processing gain");
}

/** They stop at the carrier frequency, past which the model does not hold. */
function otherBandwidths(scenario: Scenario): Remedy[] {
  const { bandwidthHz, carrierHz } = scenario;
  const optimum = optimumCost(scenario) === "quick" ? optimumBandwidthHz(scenario) : null;
  const tried = optimum === null ? BANDWIDTH_FACTORS.map((by) => by * bandwidthHz) : [optimum];
  return tried.map((each) => {
    const wanted = Math.min(each, carrierHz);
    return remedy(
      "bandwidthHz",
      wanted,
      `${wanted > bandwidthHz ? "widening" : "narrowing"} the band`,
    );
  });
}

function narrowerBeam({ antenna, arrayElements, beamwidthDeg }: Scenario): Remedy[] {
  const { shapedBy } = ANTENNAS[antenna];
  if (shapedBy === null) return [];
  if (shapedBy === "arrayElements")
    return [remedy("arrayElements", 2 * arrayElements, "raising the array's elements")];
  return [remedy("beamwidthDeg", beamwidthDeg / 2, "narrowing the beam")];
}

function moreSuppression({ clutterSuppressionDb }: Scenario): Remedy[] {
  return SUPPRESSION_STEPS_DB.map((step) =>
    remedy("clutterSuppressionDb", clutterSuppressionDb + step, "raising the clutter suppression"),
  );
}

/**
 * Groups of remedies, in the order to try them. The paper's radar gets the paper's levers first.
 * A lower threshold comes late, as it asks less of the radar.
 */
export function remediesFor(scenario: Scenario): Remedy[][] {
  const papers = [morePower(scenario), ...otherBandwidths(scenario)];
  const threshold = remedy(
    "thresholdRatio",
    scenario.thresholdRatio / 10,
    "lowering the threshold",
  );
  const suppression = moreSuppression(scenario).map((each) => [each]);
  if (additionsInUse(scenario).length === 0) return [papers, [threshold], ...suppression];

  const [modest = [], ...deep] = suppression;
  const first = [moreGain(scenario), ...papers, ...narrowerBeam(scenario), ...modest];
  return [first, ...deep, [threshold]];
}
