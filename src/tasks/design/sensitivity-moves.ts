import { clamp, toDigits } from "../../core/math/spacing.ts";
import { formatNumber, formatQuantity } from "../../core/quantity/format.ts";
import {
  hasEffect,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../core/scenario/parameters.ts";
import { isInDecibels } from "../../core/studies/solve/key-axis.ts";

/** One change of 3 dB that an engineer can make. */
export interface Move {
  /** "Bandwidth ×2". */
  name: string;
  /** Where it leads: "200 MHz". */
  result: string;
  changes: Partial<Scenario>;
}

const STEP_DB = 3;

/** Each lever, and whether it is pulled up or down. */
const MOVES: readonly (readonly [key: NumericKey, name: string, direction: 1 | -1])[] = [
  ["txPowerDbm", "Power", 1],
  ["txGainDbi", "Transmit gain", 1],
  ["rxGainDbi", "Receive gain", 1],
  ["noiseFigureDb", "Noise figure", -1],
  ["lossDb", "System loss", -1],
  ["processingGainDb", "Processing gain", 1],
  ["integrationTimeS", "Integration time", 1],
  ["clutterSuppressionDb", "Suppression", 1],
  ["bandwidthHz", "Bandwidth", 1],
  ["bandwidthHz", "Bandwidth", -1],
  ["beamwidthDeg", "Beamwidth", -1],
  ["arrayElements", "Array elements", 1],
  ["thresholdRatio", "Threshold", -1],
];

const HALF_CIRCLE: Move = {
  name: "A half-circle beam",
  result: "180° sector",
  changes: { antenna: "sector", beamwidthDeg: 180 },
};

/** The sensitivities that this scenario has. One near the end of its range moves as far as it can. */
export function movesFor(scenario: Scenario): Move[] {
  const moves = MOVES.flatMap(([key, name, direction]): Move[] => {
    const present = scenario[key];
    if (present === null || !hasEffect(key, scenario)) return [];
    const { min, max, unit } = PARAMETERS[key];
    const inDecibels = isInDecibels(key);
    const wanted = inDecibels ? present + direction * STEP_DB : present * 2 ** direction;
    const value = clamp(toDigits(wanted, 12), min, max);
    if (value === present) return [];
    const step = inDecibels
      ? (direction > 0 ? "+" : "") + formatQuantity(value - present, "dB", 2)
      : (direction > 0 ? "×" : "÷") + formatNumber((value / present) ** direction);
    return [
      { name: `${name} ${step}`, result: formatQuantity(value, unit), changes: { [key]: value } },
    ];
  });
  return scenario.antenna === "isotropic" ? [HALF_CIRCLE, ...moves] : moves;
}
