import { ClutterscopeError } from "../../errors.ts";
import { WIDEST_BAND } from "../../fdtd/pulse.ts";
import { wavelengthOf } from "../../fdtd/scene.ts";
import { SPEED_OF_LIGHT } from "../../math/units.ts";
import { formatMetres, formatNumber, formatQuantity, shiftDecimal } from "../../quantity/format.ts";
import { OPTION_KEYS, optionOf, type OptionKey } from "../../scenario/model-options.ts";
import {
  changedKeys,
  DEFAULT_SCENARIO,
  labelInSentence,
  PARAMETERS,
  type Scenario,
} from "../../scenario/parameters.ts";
import {
  CELLS_PAST_TARGET,
  FAINTEST_WAVELENGTHS,
  meanScatterers,
  medianEchoWidthM,
  reachM,
  sceneCost,
  type SceneCost,
} from "./region.ts";

/** This makes a grid about 2,500 cells across. The time of a scene grows as its cube. */
const MAX_REACH_WAVELENGTHS = 120;

/** Nearer than this, the cells of a conductor would close in on the source's own. */
const NEAREST_CLUTTER_WAVELENGTHS = 0.5;

export const MAX_SCATTERERS = 2000;

/** Why a scenario cannot be checked, and the least that would repair it. */
export interface Violation {
  reason: string;
  changes: Partial<Scenario>;
}

type Rule = (scenario: Scenario) => Violation | null;

/** Two significant digits read as a choice. The rounding goes towards the side that fits. */
function tidy(value: number, round: (value: number) => number): number {
  const power = Math.floor(Math.log10(value)) - 1;
  return shiftDecimal(round(shiftDecimal(value, -power)), power);
}

const atLeast = (value: number) => tidy(value, Math.ceil);
const atMost = (value: number) => tidy(value, Math.floor);

const WHY_UNSUPPORTED: Partial<Record<OptionKey, string>> = {
  antenna: "The wave solver's source is isotropic, so it has no beam.",
  targetModel: "The check covers only a Swerling 1 target.",
  clutterSuppressionDb: "The check takes the clutter's echo whole, with no suppression.",
  clusterSize: "The check scatters its cylinders evenly at random, with no clusters.",
  attenuationDbPerM: "The wave solver's air has no attenuation.",
  rainMmPerH: "The wave solver's air has no rain.",
  pulses: "The wave solver sends one pulse into a still scene, so it has no Doppler filter.",
  maxRangeM: "The wave solver's pulse has no range limit.",
  radarHeightM: "The wave solver's scene is flat, so the radar has no height.",
  targetHeightM: "The wave solver's scene is flat, so the target has no height.",
  elevationBeamwidthDeg: "The wave solver's scene is flat, so it has no beam in elevation.",
  steeredElements: "The wave solver has one receiver, so it has no steered beam.",
};

function optionIsSupported(key: OptionKey): Rule {
  const reason = WHY_UNSUPPORTED[key] ?? `The check does not cover this ${labelInSentence(key)}.`;
  const violation = { reason, changes: { [key]: DEFAULT_SCENARIO[key] } };
  return (scenario) => (optionOf(scenario, key).supports.includes("fullwave") ? null : violation);
}

const bandFitsCarrier: Rule = ({ bandwidthHz, carrierHz }) => {
  const widestHz = WIDEST_BAND * carrierHz;
  if (bandwidthHz <= widestHz) return null;
  return {
    reason: `A pulse's bandwidth may be at most ${WIDEST_BAND} of its carrier, which is ${formatQuantity(widestHz, "Hz")} here.`,
    changes: { bandwidthHz: atMost(widestHz) },
  };
};

/** A lower carrier leaves the clutter's echoes as they were, so it is tried first. */
function lowerCarrierHz(scenario: Scenario): number {
  const lowestHz = Math.max(
    PARAMETERS.carrierHz.min,
    scenario.bandwidthHz / WIDEST_BAND,
    (SPEED_OF_LIGHT * FAINTEST_WAVELENGTHS) / medianEchoWidthM(scenario),
    (SPEED_OF_LIGHT * NEAREST_CLUTTER_WAVELENGTHS) / scenario.farFieldM,
  );
  const wantedHz = atMost((SPEED_OF_LIGHT * MAX_REACH_WAVELENGTHS) / reachM(scenario));
  return Math.min(scenario.carrierHz, Math.max(wantedHz, atLeast(lowestHz)));
}

function shrink(scenario: Scenario): Partial<Scenario> {
  const carrierHz = lowerCarrierHz(scenario);
  const longestM = MAX_REACH_WAVELENGTHS * wavelengthOf({ carrierHz });
  if (reachM(scenario) <= longestM) return { carrierHz };

  // The cells past the target get what room it leaves, and at least a quarter of the whole.
  const roomM = Math.max(longestM - scenario.targetRangeM, longestM / 4);
  const narrowestHz = (CELLS_PAST_TARGET * SPEED_OF_LIGHT) / (2 * roomM);
  const bandwidthHz =
    scenario.bandwidthHz > narrowestHz ? scenario.bandwidthHz : atLeast(narrowestHz);
  const excessM = reachM({ ...scenario, bandwidthHz }) - longestM;
  if (excessM <= 0) return { carrierHz, bandwidthHz };

  const targetRangeM = atMost(scenario.targetRangeM - excessM);
  const farFieldM = scenario.farFieldM <= targetRangeM ? scenario.farFieldM : targetRangeM / 2;
  return { carrierHz, bandwidthHz, targetRangeM, farFieldM };
}

const sceneFitsGrid: Rule = (scenario) => {
  const wavelengthM = wavelengthOf(scenario);
  if (reachM(scenario) <= MAX_REACH_WAVELENGTHS * wavelengthM) return null;
  return {
    reason: `The scene is too large to solve many times: it reaches ${formatNumber(reachM(scenario) / wavelengthM)} wavelengths from the radar, and the limit is ${MAX_REACH_WAVELENGTHS}.`,
    changes: shrink(scenario),
  };
};

const clutterClearsSource: Rule = (scenario) => {
  const nearestM = NEAREST_CLUTTER_WAVELENGTHS * wavelengthOf(scenario);
  if (scenario.farFieldM >= nearestM) return null;
  const farFieldM = atLeast(nearestM);
  return {
    reason: `Clutter must keep half a wavelength, ${formatMetres(nearestM)}, from the radar, and the far-field radius is less.`,
    changes: { farFieldM, targetRangeM: Math.max(scenario.targetRangeM, farFieldM) },
  };
};

const clutterShowsOnGrid: Rule = (scenario) => {
  const faintestM = FAINTEST_WAVELENGTHS * wavelengthOf(scenario);
  const medianM = medianEchoWidthM(scenario);
  if (medianM >= faintestM || scenario.clutterDensityPerM2 === 0) return null;
  return {
    reason: `Most of the clutter is too faint for the grid, whose thinnest conductor has an echo width of ${formatMetres(faintestM)}.`,
    changes: { clutterRcsM2: atLeast((scenario.clutterRcsM2 * faintestM) / medianM) },
  };
};

const clutterFitsScene: Rule = (scenario) => {
  // A large conductor's echo width is π times its radius.
  const brightestM = (Math.PI * scenario.targetRangeM) / 2;
  const medianM = medianEchoWidthM(scenario);
  if (medianM <= brightestM || scenario.clutterDensityPerM2 === 0) return null;
  return {
    reason:
      "Most of the clutter is too bright for the scene: its cylinders would be wider than the target's range.",
    changes: { clutterRcsM2: atMost((scenario.clutterRcsM2 * brightestM) / medianM) },
  };
};

const scatterersAreFew: Rule = (scenario) => {
  const count = meanScatterers(scenario);
  if (count <= MAX_SCATTERERS) return null;
  const densest = (scenario.clutterDensityPerM2 * MAX_SCATTERERS) / count;
  return {
    reason: `A scene would hold about ${formatNumber(count)} scatterers, and the limit is ${MAX_SCATTERERS}.`,
    changes: { clutterDensityPerM2: atMost(densest) },
  };
};

/** Each is repaired in turn, so a rule comes after those whose changes could break it. */
export const RULES: readonly Rule[] = [
  ...OPTION_KEYS.map(optionIsSupported),
  bandFitsCarrier,
  sceneFitsGrid,
  clutterClearsSource,
  clutterShowsOnGrid,
  clutterFitsScene,
  scatterersAreFew,
];

type FullwaveFit =
  ({ fits: true } & SceneCost) | { fits: false; reasons: string[]; nearest: Scenario };

function repair(scenario: Scenario): Scenario {
  return RULES.reduce((repaired, rule) => ({ ...repaired, ...rule(repaired)?.changes }), scenario);
}

/** Whether the full-wave check covers a scenario, and if not, the nearest one that it does. */
export function fullwaveFit(scenario: Scenario): FullwaveFit {
  const reasons = RULES.flatMap((rule) => rule(scenario)?.reason ?? []);
  if (reasons.length === 0) return { fits: true, ...sceneCost(scenario) };
  // Moving the target clear of the source can leave the scene just too large again.
  return { fits: false, reasons, nearest: repair(repair(scenario)) };
}

export function checkFullwaveFit(scenario: Scenario): void {
  const fit = fullwaveFit(scenario);
  if (fit.fits) return;
  const keys = changedKeys(scenario, fit.nearest);
  const changes = keys.map((key) => `${key}=${String(fit.nearest[key])}`).join(", ");
  const message = `${fit.reasons.join(" ")} The nearest scenario that fits has ${changes}.`;
  throw new ClutterscopeError("unsupported", message, keys[0]);
}
