import { LN_PER_DB } from "../../math/units.ts";
import { clamp } from "../../math/spacing.ts";
import { rangeCell } from "../../radar/range-cell.ts";
import {
  acceptedRange,
  hasEffect,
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

/** Tilt starts at −90°, which is no natural zero, so its axis is nearly even. */
const EVEN_TILT_DEG = 90;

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
  "maxRangeM",
];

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

/** Whether P_DC is sure to move one way only as a key rises, so that its ends tell all. */
export function isMonotone(key: NumericKey, scenario: Scenario): boolean {
  // The carrier also moves the blind speeds, and rain's loss across the cell.
  if (key === "carrierHz" && (scenario.pulses > 1 || scenario.rainMmPerH > 0)) return false;
  if (!hasEffect(key, scenario) || SCALING_KEYS.includes(key)) return true;
  return CROWDING_KEYS.includes(key) && scenario.clutterSum === "incoherent";
}

/** The scale below which a key's axis is linear. */
function floorOf(key: NumericKey, scenario: Scenario): number {
  if (key === "clusterSize") return SMALL_CLUSTER;
  if (key === "tiltDeg") return EVEN_TILT_DEG;
  if (key === "attenuationDbPerM") return SLIGHT_LOSS_DB / rangeCell(scenario).outerM;
  return acceptedRange(key, scenario).min || NEGLIGIBLE;
}

export function keyAxis(key: NumericKey, scenario: Scenario): KeyAxis {
  const { min, max } = acceptedRange(key, scenario);
  const inDecibels = isInDecibels(key);
  const floor = floorOf(key, scenario);
  const positionOf = (value: number) =>
    inDecibels ? (value - min) * LN_PER_DB : Math.log1p((value - min) / floor);
  const length = positionOf(max);

  function valueAt(position: number): number {
    if (position >= length) return max;
    const value = min + (inDecibels ? position / LN_PER_DB : floor * Math.expm1(position));
    return clamp(PARAMETERS[key].whole ? Math.round(value) : value, min, max);
  }
  return { min, max, length, valueAt, positionOf };
}
