import { castsShadows } from "../../core/clutter/blockers.ts";
import { clamp, toDigits } from "../../core/math/spacing.ts";
import { formatNumber, formatQuantity } from "../../core/quantity/format.ts";
import { aimedTiltDeg } from "../../core/radar/mount.ts";
import { buildableRange, isLever } from "../../core/scenario/levers.ts";
import { PARAMETERS, type NumericKey, type Scenario } from "../../core/scenario/parameters.ts";
import { breaksHardware } from "../../core/studies/coverage/hardware.ts";
import { isInDecibels } from "../../core/studies/solve/key-axis.ts";

/** One change of 3 dB, of detector or of mount, that an engineer can make. */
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
  ["steeredElements", "Steered elements", 1],
  ["pulses", "Pulses", 1],
  ["stabilityDb", "Stability", 1],
  ["looks", "Looks", 1],
  ["cfarCells", "Reference cells", 1],
  ["thresholdRatio", "Threshold", -1],
];

const HALF_CIRCLE: Move = {
  name: "A half-circle beam",
  result: "180° sector",
  changes: { antenna: "sector", beamwidthDeg: 180 },
};

/** A steered beam is narrow already, but has a twin behind it, which the same sector removes. */
function halfCircle(scenario: Scenario): Move | null {
  if (scenario.antenna !== "isotropic" || !isLever("antenna", scenario)) return null;
  if (breaksHardware(scenario, HALF_CIRCLE.changes)) return null;
  return scenario.steeredElements > 1 ? { ...HALF_CIRCLE, name: "No back lobe" } : HALF_CIRCLE;
}

const DETECTOR_NAMES: Record<Scenario["detector"], string> = {
  fixed: "Fixed",
  clutterMap: "Clutter map",
  caCfar: "CA-CFAR",
  osCfar: "OS-CFAR",
};

function otherDetectors(scenario: Scenario): Move[] {
  if (!isLever("detector", scenario)) return [];
  // Without clutter, a map is a fixed threshold.
  const isClear = scenario.clutterDensityPerM2 === 0;
  const kindOf = (detector: string) => (isClear && detector === "clutterMap" ? "fixed" : detector);
  return (Object.keys(DETECTOR_NAMES) as Scenario["detector"][])
    .filter((detector) => kindOf(detector) === detector && detector !== kindOf(scenario.detector))
    .map((detector) => ({
      name: "Another detector",
      result: DETECTOR_NAMES[detector],
      changes: { detector },
    }));
}

/** A mount is raised no further above the target than this share of its range. */
const MAX_RISE = 0.7;

/**
 * Twice the height of the radar or of the clutter, where that can look over shadows. A beam is
 * tilted with it, so that the target keeps its place in the beam.
 */
export function higherMount(scenario: Scenario): Move | null {
  const { clutterHeightM, targetHeightM, targetRangeM } = scenario;
  if (clutterHeightM === null || !castsShadows(scenario)) return null;
  const wantedM = 2 * Math.max(scenario.radarHeightM, clutterHeightM);
  const highestM = Math.min(targetHeightM + MAX_RISE * targetRangeM, PARAMETERS.radarHeightM.max);
  const radarHeightM = toDigits(Math.min(wantedM, highestM), 3);
  if (radarHeightM <= Math.max(scenario.radarHeightM, clutterHeightM)) return null;

  const result = formatQuantity(radarHeightM, "m");
  if (scenario.elevationBeamwidthDeg === null)
    return { name: "A higher mount", result, changes: { radarHeightM } };
  const turnDeg = aimedTiltDeg({ ...scenario, radarHeightM }) - aimedTiltDeg(scenario);
  const { min, max } = PARAMETERS.tiltDeg;
  const tiltDeg = clamp(toDigits(scenario.tiltDeg + turnDeg, 3), min, max);
  return { name: "A higher, tilted mount", result, changes: { radarHeightM, tiltDeg } };
}

/** A Doppler filter is a new design and not a step, and so is a steered beam for the paper's radar. */
function isOffered(key: NumericKey, scenario: Scenario): boolean {
  if (key === "pulses") return scenario.pulses > 1;
  const isUnsteered = scenario.steeredElements === 1 && scenario.metric === "pdc";
  return isLever(key, scenario) && !(key === "steeredElements" && isUnsteered);
}

/** The sensitivities that this scenario has. One near the end of its range moves as far as it can. */
export function movesFor(scenario: Scenario): Move[] {
  const moves = MOVES.flatMap(([key, name, direction]): Move[] => {
    const present = scenario[key];
    if (present === null || !isOffered(key, scenario)) return [];
    const { unit } = PARAMETERS[key];
    const { min, max } = buildableRange(key, scenario);
    const inDecibels = isInDecibels(key);
    const wanted = inDecibels ? present + direction * STEP_DB : present * 2 ** direction;
    const value = clamp(toDigits(wanted, 12), min, max);
    if (direction * (value - present) <= 0 || breaksHardware(scenario, { [key]: value })) return [];
    const step = inDecibels
      ? (direction > 0 ? "+" : "") + formatQuantity(value - present, "dB", 2)
      : (direction > 0 ? "×" : "÷") + formatNumber((value / present) ** direction);
    return [
      { name: `${name} ${step}`, result: formatQuantity(value, unit), changes: { [key]: value } },
    ];
  });
  const others = [halfCircle(scenario), higherMount(scenario)];
  return [...others.filter((move) => move !== null), ...moves, ...otherDetectors(scenario)];
}
