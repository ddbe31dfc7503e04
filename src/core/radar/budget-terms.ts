import { LN_PER_DB } from "../math/units.ts";
import type { Unit } from "../quantity/field.ts";
import { PARAMETERS, type NumericKey, type Scenario } from "../scenario/parameters.ts";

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
};

/** A term that the scenario sets in decibels. */
function parameter(key: NumericKey, symbol: string, stage: Exclude<Stage, "path">, sign: 1 | -1) {
  const { label, unit } = PARAMETERS[key];
  return { label, symbol, unit, stage, sign, decibels: (scenario: Scenario) => scenario[key] ?? 0 };
}

/** The one-way attenuation from all causes. Read this, not the scenario's key. */
export function totalAttenuationDbPerM(scenario: Pick<Scenario, "attenuationDbPerM">): number {
  return scenario.attenuationDbPerM;
}

/** What ln H loses to attenuation for each metre of range, out and back. */
export function attenuationNepersPerM(scenario: Pick<Scenario, "attenuationDbPerM">): number {
  return 2 * totalAttenuationDbPerM(scenario) * LN_PER_DB;
}

/**
 * Every gain and loss on the paper's S = P H σ_t, N = k T BW and ν. The numbers, the waterfall and
 * the derivation all come from this list, in its order.
 */
export const BUDGET_TERMS: Readonly<Record<string, BudgetTerm>> = {
  txGain: parameter("txGainDbi", "G_\\mathrm{tx}", "transmitter", 1),
  attenuation: {
    label: "Attenuation",
    symbol: "L_a",
    stage: "path",
    sign: -1,
    decibels: (scenario) => 2 * totalAttenuationDbPerM(scenario) * scenario.targetRangeM,
    lnGain(scenario) {
      const nepersPerM = attenuationNepersPerM(scenario);
      return nepersPerM === 0 ? null : (rangeM) => -nepersPerM * rangeM;
    },
  },
  rxGain: parameter("rxGainDbi", "G_\\mathrm{rx}", "receiver", 1),
  loss: parameter("lossDb", "L", "receiver", -1),
  noiseFigure: parameter("noiseFigureDb", "F", "noise", 1),
  processingGain: parameter("processingGainDb", "G_p", "noise", -1),
  suppression: parameter("clutterSuppressionDb", "L_c", "suppression", 1),
};

/** The terms of some stages, each with its name in the list. */
export function termsOf(...stages: Stage[]): (BudgetTerm & { name: string })[] {
  return Object.entries(BUDGET_TERMS)
    .map(([name, term]) => ({ name, ...term }))
    .filter(({ stage }) => stages.includes(stage));
}
