import { nearestNeighbourM } from "../../core/clutter/neighbour-distance.ts";
import { DBM_PER_WATT, LN_PER_DB } from "../../core/math/decibels.ts";
import { linkBudget } from "../../core/radar/link-budget.ts";
import { farFieldGain, lnPathGain, wavelengthM } from "../../core/radar/path-gain.ts";
import { rangeCell, scatterersInCell } from "../../core/radar/range-cell.ts";
import type { Unit } from "../../core/quantity/field.ts";
import { formatQuantity } from "../../core/quantity/format.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { RESULTS, type ResultKey } from "../../core/scenario/results.ts";
import { coverageExponents, noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { swerling3Exponents } from "../../core/theory/incoherent-exponent.ts";
import { scattererFactor } from "../../core/theory/scatterer-factor.ts";
import { RESULT_FORMULAS } from "../../core/studies/coverage/result-formulas.ts";
import type { Term } from "./types.ts";

function term(name: string, symbol: string, value: Term["value"], unit = "", shownAs?: Unit): Term {
  return { name, symbol, unit, value, shownAs };
}

function chance(name: string, symbol: string, value: Term["value"]): Term {
  return term(name, symbol, value, "", "probability");
}

function result(key: ResultKey, symbol: string, unit = ""): Term {
  return term(RESULTS[key].label, symbol, RESULT_FORMULAS[key], unit, RESULTS[key].unit);
}

function power(name: string, symbol: string, lnWatts: (scenario: Scenario) => number): Term {
  return {
    ...term(name, symbol, (scenario) => ({ ln: lnWatts(scenario) }), "W"),
    familiar: (scenario) => formatQuantity(lnWatts(scenario) / LN_PER_DB + DBM_PER_WATT, "dBm"),
  };
}

const lnTargetGain = (scenario: Scenario) => lnPathGain(scenario)(scenario.targetRangeM);

function doubledExponents(scenario: Scenario) {
  const lnStrength = linkBudget(scenario).lnClutterStrength + Math.LN2;
  const { all, alone } = swerling3Exponents(scenario, lnStrength);
  return { all, slope: Math.max(0, all - alone) };
}

/** What the engines compute. The derivation takes each value from them, and never from its own equation. */
export const DERIVED = {
  pdc: chance(RESULTS.pdc.label, "P_\\mathrm{DC}", (_, { pdc }) => pdc),
  noiseFactor: chance("Noise’s factor", "P_\\mathrm{noise}", noiseOnlyCoverage),
  clutterFactor: chance("Clutter’s factor", "I", (_, { clutterFactor }) => clutterFactor),
  noiseTerm: term("Noise term", "n_0", (scenario) => ({ ln: linkBudget(scenario).lnNoiseTerm })),
  clutterTerm: term("Clutter term", "\\Lambda", (scenario) => coverageExponents(scenario).clutter),
  doubledTerm: term(
    "Clutter term at twice the clutter strength, by quadrature",
    "\\Lambda_2",
    (scenario) => doubledExponents(scenario).all,
  ),
  doubledSlope: term(
    "Its slope against ln ν there, by quadrature",
    "\\Lambda_2'",
    (scenario) => doubledExponents(scenario).slope,
  ),
  j: result("j", "J"),
  // A term of its own, since a rounded J near 1 would leave nothing to subtract.
  masking: term("One scatterer’s masking chance", "(1 - J)", (scenario) =>
    scattererFactor(scenario.weibullShape).oneMinusJ(linkBudget(scenario).lnClutterStrength),
  ),
  strength: term("Clutter strength", "\\nu", (scenario) => ({
    ln: linkBudget(scenario).lnClutterStrength,
  })),
  snrDb: result("snrDb", "\\mathrm{SNR}", "dB"),
  signal: power("Target’s mean echo", "S", (scenario) => linkBudget(scenario).lnSignal),
  noise: power("Noise power", "N", (scenario) => linkBudget(scenario).lnNoise),
  pathGain: {
    ...term("Path gain, out and back", "H", (scenario) => ({ ln: lnTargetGain(scenario) })),
    familiar: (scenario) => formatQuantity(lnTargetGain(scenario) / LN_PER_DB, "dB"),
  },
  farFieldGain: term("Far-field path gain", "\\mathrm{PL}_f", farFieldGain),
  wavelength: term("Wavelength", "\\lambda", ({ carrierHz }) => wavelengthM(carrierHz), "m", "m"),
  rangeCellM: result("rangeCellM", "\\Delta r", "m"),
  cellArea: term("Area of the cell’s ring", "A", (scenario) => rangeCell(scenario).areaM2, "m^2"),
  scatterersInCell: term("Scatterers in the cell", "\\bar n", scatterersInCell),
  saturationPowerDbm: power(
    RESULTS.saturationPowerDbm.label,
    "P_\\mathrm{max}",
    (scenario) => (RESULT_FORMULAS.saturationPowerDbm(scenario) - DBM_PER_WATT) * LN_PER_DB,
  ),
  optimumBandwidthHz: result("optimumBandwidthHz", "\\mathrm{BW_{opt}}", "Hz"),
  matchedThreshold: result("matchedThreshold", "\\gamma(r_t)"),
  nearestNeighbourM: term(
    "Mean distance to the nearest neighbour",
    "\\bar r",
    ({ clutterDensityPerM2 }) => nearestNeighbourM(clutterDensityPerM2),
    "m",
    "m",
  ),
} satisfies Record<string, Term>;
