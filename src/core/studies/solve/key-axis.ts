import { LN_PER_DB } from "../../math/units.ts";
import { clamp } from "../../math/spacing.ts";
import { blindSpeedMps } from "../../radar/doppler.ts";
import { rangeCell } from "../../radar/range-cell.ts";
import { isLever } from "../../scenario/levers.ts";
import {
  acceptedRange,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../scenario/parameters.ts";

/** A range that starts at 0 is linear below this, which is too little for any scenario to feel. */
const NEGLIGIBLE = 1e-21;

/** Clusters smaller than this are nearly all lone scatterers, and P_DC is linear in their size. */
const SMALL_CLUSTER = 0.01;

/** Up to this many decibels on the way to the cell's far edge, P_DC is linear in the attenuation. */
const SLIGHT_LOSS_DB = 0.001;

/** Below these, and below this share of the target's range in height, the results hardly turn. */
const FLOORS: Partial<Record<NumericKey, number>> = { windSpeedMps: 0.1, rainMmPerH: 0.01 };
const LOW_HEIGHT = 0.05;

/** Likewise for a speed, as a share of one Doppler bin. */
const SLOW_SPEED = 0.01;
const SPEED_KEYS: readonly NumericKey[] = ["targetSpeedMps", "targetSpreadMps", "clutterSpreadMps"];

/** A tilt has no scale of its own, so its axis is linear, with this many degrees a step. */
const TILT_STEP_DEG = 10;

/** These only scale the noise, the clutter or both against the target, in every layout alike. */
const SCALING_KEYS: readonly NumericKey[] = [
  "txPowerDbm",
  "txGainDbi",
  "rxGainDbi",
  "lossDb",
  "noiseFigureDb",
  "noiseTempK",
  "processingGainDb",
  "integrationTimeS",
  "carrierHz",
  "pathLossAtFarField",
  "thresholdRatio",
  "targetRcsM2",
  "clutterRcsM2",
  "clutterSuppressionDb",
  "stabilityDb",
];

/** A brighter target, a lower threshold or a longer reach helps every detector in any clutter. */
const HELPING_KEYS: readonly NumericKey[] = ["targetRcsM2", "falseAlarmRate", "maxRangeM"];

/** These only add clutter, which never helps unless echoes can cancel. */
const CROWDING_KEYS: readonly NumericKey[] = ["clutterDensityPerM2", "beamwidthDeg"];

/** A key's accepted range, laid out so that a step of 1 is a factor of e wherever it is taken. */
export interface KeyAxis {
  min: number;
  max: number;
  /** Positions run from 0 to this. */
  length: number;
  valueAt: (position: number) => number;
  positionOf: (value: number) => number;
}

export function isInDecibels(key: NumericKey): boolean {
  return ["dB", "dBm", "dBi"].includes(PARAMETERS[key].unit);
}

export function isScaling(
  key: NumericKey,
  { pulses, rainMmPerH, clutterWidthM }: Scenario,
): boolean {
  if (key === "carrierHz") return pulses === 1 && rainMmPerH === 0 && clutterWidthM === 0;
  return SCALING_KEYS.includes(key);
}

/** Whether the metric is sure to move one way only as a key rises, so that its ends tell all. */
export function isMonotone(key: NumericKey, scenario: Scenario): boolean {
  if (!isLever(key, scenario) || HELPING_KEYS.includes(key)) return true;
  // Clutter moves a detector's threshold, and crosses it too, so more of it can raise P_D.
  if (scenario.metric === "pd")
    return isScaling(key, scenario) && scenario.clutterDensityPerM2 === 0;
  if (isScaling(key, scenario)) return true;
  // More blockers shade the clutter too, and their ripples can lift a faint target.
  if (key === "clutterDensityPerM2" && scenario.clutterWidthM > 0) return false;
  return CROWDING_KEYS.includes(key) && scenario.clutterSum === "incoherent";
}

/** The scale below which a key's axis is linear. */
function floorOf(key: NumericKey, scenario: Scenario): number {
  if (key === "clusterSize") return SMALL_CLUSTER;
  if (key === "attenuationDbPerM") return SLIGHT_LOSS_DB / rangeCell(scenario).outerM;
  if (key === "radarHeightM" || key === "targetHeightM") return LOW_HEIGHT * scenario.targetRangeM;
  if (SPEED_KEYS.includes(key)) return (SLOW_SPEED * blindSpeedMps(scenario)) / scenario.pulses;
  return FLOORS[key] ?? (acceptedRange(key, scenario).min || NEGLIGIBLE);
}

/** The key's units in one step of its axis, where that is linear throughout. */
function linearStep(key: NumericKey): number | null {
  if (isInDecibels(key)) return 1 / LN_PER_DB;
  return key === "tiltDeg" ? TILT_STEP_DEG : null;
}

/** The axis gives each of the `exact` values back unrounded, as a cliff's edge needs. */
export function keyAxis(
  key: NumericKey,
  scenario: Scenario,
  { min, max } = acceptedRange(key, scenario),
  exact: readonly number[] = [],
): KeyAxis {
  const step = linearStep(key);
  const floor = floorOf(key, scenario);
  const positionOf = (value: number) =>
    step === null ? Math.log1p((value - min) / floor) : (value - min) / step;
  const length = positionOf(max);
  const exactAt = new Map(exact.map((value) => [positionOf(value), value]));

  function valueAt(position: number): number {
    if (position >= length) return max;
    const offset = step === null ? floor * Math.expm1(position) : position * step;
    const value = exactAt.get(position) ?? min + offset;
    return clamp(PARAMETERS[key].whole ? Math.round(value) : value, min, max);
  }
  return { min, max, length, valueAt, positionOf };
}
