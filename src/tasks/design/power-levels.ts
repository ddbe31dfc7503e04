import { DBM_PER_WATT, LN_PER_DB, toDecibels } from "../../core/math/units.ts";
import { termsInUse, type Stage } from "../../core/radar/budget-terms.ts";
import { linkBudget, lnThermalNoise } from "../../core/radar/link-budget.ts";
import { clutterOverEchoDb } from "../../core/radar/mean-clutter.ts";
import { powerLaw } from "../../core/radar/path-gain.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";

export type BudgetStep = [label: string, changeDb: number];

/** The link budget in decibels: its levels, and the steps that lead from one to the next. */
export interface PowerLevels {
  txPowerDbm: number;
  toEirp: BudgetStep[];
  eirpDbm: number;
  toEcho: BudgetStep[];
  echoDbm: number;
  thermalNoiseDbm: number;
  toNoise: BudgetStep[];
  noiseDbm: number;
  /** The cell's mean clutter power, after suppression. Null with no clutter. */
  meanClutterDbm: number | null;
}

function toDbm(lnWatts: number): number {
  return lnWatts / LN_PER_DB + DBM_PER_WATT;
}

export function powerLevels(scenario: Scenario): PowerLevels {
  const { txPowerDbm, targetRangeM, targetRcsM2 } = scenario;
  const { lnSignal, lnNoise, lnClutterStrength } = linkBudget(scenario);
  const stepsOf = (stage: Stage) =>
    termsInUse(scenario, stage).map(({ label, sign, decibels }): BudgetStep => [
      label,
      sign * decibels(scenario),
    ]);
  const toEirp = stepsOf("transmitter");
  const meanClutterDbm = toDbm(lnSignal) + clutterOverEchoDb(scenario, lnClutterStrength);
  return {
    txPowerDbm,
    toEirp,
    eirpDbm: toEirp.reduce((dBm, [, changeDb]) => dBm + changeDb, txPowerDbm),
    toEcho: [
      ["Path, out and back", powerLaw(scenario)(targetRangeM) / LN_PER_DB],
      ...stepsOf("path"),
      ["Target RCS", toDecibels(targetRcsM2)],
      ...stepsOf("receiver"),
    ],
    echoDbm: toDbm(lnSignal),
    thermalNoiseDbm: toDbm(lnThermalNoise(scenario)),
    toNoise: stepsOf("noise"),
    noiseDbm: toDbm(lnNoise),
    meanClutterDbm: Number.isFinite(meanClutterDbm) ? meanClutterDbm : null,
  };
}
