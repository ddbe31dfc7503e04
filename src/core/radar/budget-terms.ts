import { LN_PER_DB } from "../math/units.ts";
import type { Unit } from "../quantity/field.ts";
import { PARAMETERS, type NumericKey, type Scenario } from "../scenario/parameters.ts";
import { dopplerGainDb, dopplerImprovementDb } from "./doppler.ts";
import { lnElevationGain } from "./mount.ts";
import { rainDbPerM } from "./rain.ts";

/**
 * Where a term acts. The transmitter, the path and the receiver scale every echo, the target's and
 * the clutter's alike. Suppression weakens the clutter against the target.
 */
export type Stage = "transmitter" | "path" | "receiver" | "noise" | "suppression";

/** A path term varies with range. It gives what it adds to ln H, or null if it adds nothing. */
type Placement =
  | { stage: Exclude<Stage, "path"> }
  | { stage: "path"; lnGain: (scenario: Scenario) => ((rangeM: number) => number) | null };

export type BudgetTerm = Placement & {
  label: string;
  /** In TeX. */
  symbol: string;
  /** Where it is not plain dB. */
  unit?: Unit;
  /** 1 if it multiplies its stage, and −1 if it divides it. */
  sign: 1 | -1;
  /** Its size, at the target's range. */
  decibels: (scenario: Scenario) => number;
  /** Present on a term that is left out of sight while its part of the model is switched off. */
  isOn?: (scenario: Scenario) => boolean;
};

/** A term that the scenario sets in decibels. */
function parameter(key: NumericKey, symbol: string, stage: Exclude<Stage, "path">, sign: 1 | -1) {
  const { label, unit } = PARAMETERS[key];
  return { label, symbol, unit, stage, sign, decibels: (scenario: Scenario) => scenario[key] ?? 0 };
}

type Air = Pick<Scenario, "attenuationDbPerM" | "rainMmPerH" | "carrierHz">;

/** The one-way attenuation from all causes. Read this, not the scenario's key. */
export function totalAttenuationDbPerM(scenario: Air): number {
  return scenario.attenuationDbPerM + rainDbPerM(scenario);
}

/** What ln H loses to attenuation for each metre of range, out and back. */
export function attenuationNepersPerM(scenario: Air): number {
  return 2 * totalAttenuationDbPerM(scenario) * LN_PER_DB;
}

/** A loss on each metre of the path, out and back. */
function pathLoss(label: string, symbol: string, dbPerM: (air: Air) => number): BudgetTerm {
  return {
    label,
    symbol,
    stage: "path",
    sign: -1,
    decibels: (scenario) => 2 * dbPerM(scenario) * scenario.targetRangeM,
    lnGain(scenario) {
      const nepersPerM = 2 * dbPerM(scenario) * LN_PER_DB;
      return nepersPerM === 0 ? null : (rangeM) => -nepersPerM * rangeM;
    },
  };
}

const hasDopplerFilter = ({ pulses }: Scenario) => pulses > 1;

/**
 * Every gain and loss on the paper's S = P H σ_t, N = k T BW and ν. The numbers, the waterfall and
 * the derivation all come from this list, in its order.
 */
export const BUDGET_TERMS: Readonly<Record<string, BudgetTerm>> = {
  txGain: parameter("txGainDbi", "G_\\mathrm{tx}", "transmitter", 1),
  attenuation: pathLoss("Attenuation", "L_a", (air) => air.attenuationDbPerM),
  rain: { ...pathLoss("Rain", "L_r", rainDbPerM), isOn: ({ rainMmPerH }) => rainMmPerH > 0 },
  elevation: {
    label: "Elevation pattern",
    symbol: "G_e",
    stage: "path",
    sign: 1,
    decibels: (scenario) => (lnElevationGain(scenario)?.(scenario.targetRangeM) ?? 0) / LN_PER_DB,
    lnGain: lnElevationGain,
    isOn: ({ elevationBeamwidthDeg }) => elevationBeamwidthDeg !== null,
  },
  rxGain: parameter("rxGainDbi", "G_\\mathrm{rx}", "receiver", 1),
  loss: parameter("lossDb", "L", "receiver", -1),
  dopplerGain: {
    label: "Doppler gain",
    symbol: "G_t",
    stage: "receiver",
    sign: 1,
    decibels: (scenario) => dopplerGainDb(scenario) ?? 0,
    isOn: hasDopplerFilter,
  },
  noiseFigure: parameter("noiseFigureDb", "F", "noise", 1),
  processingGain: parameter("processingGainDb", "G_p", "noise", -1),
  suppression: parameter("clutterSuppressionDb", "L_c", "suppression", 1),
  dopplerImprovement: {
    label: "Doppler improvement",
    symbol: "I_D",
    stage: "suppression",
    sign: 1,
    decibels: (scenario) => dopplerImprovementDb(scenario) ?? 0,
    isOn: hasDopplerFilter,
  },
};

/** The terms of some stages, each with its name in the list. */
export function termsOf(...stages: Stage[]): (BudgetTerm & { name: string })[] {
  return Object.entries(BUDGET_TERMS)
    .map(([name, term]) => ({ name, ...term }))
    .filter(({ stage }) => stages.includes(stage));
}

/** Those of them that a reader should see. */
export function termsInUse(scenario: Scenario, ...stages: Stage[]): ReturnType<typeof termsOf> {
  return termsOf(...stages).filter(({ isOn }) => isOn?.(scenario) ?? true);
}
