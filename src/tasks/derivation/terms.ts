import { nearestNeighbourM } from "../../core/clutter/poisson-points.ts";
import {
  BOLTZMANN,
  DBM_PER_WATT,
  fromDecibels,
  LN_PER_DB,
  SPEED_OF_LIGHT,
  toRadians,
} from "../../core/math/units.ts";
import type { Unit } from "../../core/quantity/field.ts";
import { formatQuantity } from "../../core/quantity/format.ts";
import { BUDGET_TERMS, type BudgetTerm } from "../../core/radar/budget-terms.ts";
import { dopplerGains } from "../../core/radar/doppler.ts";
import { linkBudget } from "../../core/radar/link-budget.ts";
import { depressionAngle } from "../../core/radar/mount.ts";
import { farFieldGain, lnPathGain, wavelengthM } from "../../core/radar/path-gain.ts";
import { rainDbPerM } from "../../core/radar/rain.ts";
import { rangeCell, scatterersInCell } from "../../core/radar/range-cell.ts";
import { PARAMETERS, type NumericKey, type Scenario } from "../../core/scenario/parameters.ts";
import { RESULTS, type ResultKey } from "../../core/scenario/results.ts";
import { RESULT_FORMULAS } from "../../core/studies/coverage/result-formulas.ts";
import { coverageExponents, noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { swerling3Exponents } from "../../core/theory/incoherent-exponent.ts";
import { scattererFactor } from "../../core/theory/scatterer-factor.ts";
import { suppressedCoverage } from "../advice/split.ts";
import { shadowFactorOf } from "../advice/summary.ts";
import type { Term } from "./types.ts";

function term(name: string, symbol: string, value: Term["value"], unit = "", shownAs?: Unit): Term {
  return { name, symbol, unit, value, shownAs };
}

function parameter(key: NumericKey, symbol: string, unit = ""): Term {
  return term(PARAMETERS[key].label, symbol, (scenario) => scenario[key], unit);
}

/** A parameter that is set in one unit and enters the equations in another. */
function converted(key: NumericKey, symbol: string, unit: string, toSi: (set: number) => number) {
  return {
    ...parameter(key, symbol, unit),
    value: (scenario) => toSi(scenario[key] ?? 0),
    familiar: (scenario) => formatQuantity(scenario[key], PARAMETERS[key].unit),
  } satisfies Term;
}

function factor({ label, symbol, decibels, unit }: BudgetTerm): Term {
  return {
    ...term(label, symbol, (scenario) => ({ ln: decibels(scenario) * LN_PER_DB })),
    familiar: (scenario) => formatQuantity(decibels(scenario), unit ?? "dB"),
  };
}

function angleOffTilt(scenario: Scenario): number {
  return Math.abs(depressionAngle(scenario, scenario.targetRangeM) - toRadians(scenario.tiltDeg));
}

/** The constants and parameters, as the equations take them: in SI units, and never in decibels. */
const INPUTS = {
  c: { name: "Speed of light", symbol: "c", unit: "m/s", value: () => SPEED_OF_LIGHT },
  k: { name: "Boltzmann’s constant", symbol: "k", unit: "J/K", value: () => BOLTZMANN },
  power: converted("txPowerDbm", "P", "W", (dBm) => fromDecibels(dBm - 30)),
  bandwidth: parameter("bandwidthHz", "\\mathrm{BW}", "Hz"),
  threshold: parameter("thresholdRatio", "\\gamma"),
  carrier: parameter("carrierHz", "f_c", "Hz"),
  temperature: parameter("noiseTempK", "T", "K"),
  range: parameter("targetRangeM", "r_t", "m"),
  targetRcs: parameter("targetRcsM2", "\\sigma_t", "m^2"),
  density: parameter("clutterDensityPerM2", "\\rho", "m^{-2}"),
  clutterRcs: parameter("clutterRcsM2", "\\sigma_c", "m^2"),
  shape: parameter("weibullShape", "\\alpha"),
  exponent: parameter("pathLossExponent", "q"),
  farField: parameter("farFieldM", "r_f", "m"),
  beamwidth: converted("beamwidthDeg", "\\beta", "rad", toRadians),
  integrationTime: parameter("integrationTimeS", "t_i", "s"),
  attenuationRate: parameter("attenuationDbPerM", "a", "dB/m"),
  rainRate: term("Rain’s attenuation, by ITU-R P.838-3", "a_r", rainDbPerM, "dB/m"),
  elevationBeamwidth: converted("elevationBeamwidthDeg", "\\beta_e", "rad", toRadians),
  offTilt: term("Target’s angle off the tilt", "\\epsilon", angleOffTilt, "rad"),
  pulseInterval: parameter("pulseIntervalS", "T_p", "s"),
  clutterGain: term("Clutter’s Doppler gain", "G_c", (scenario) => dopplerGains(scenario).clutter),
  clusterSize: parameter("clusterSize", "\\mu"),
  ...Object.fromEntries(Object.entries(BUDGET_TERMS).map(([name, term]) => [name, factor(term)])),
} satisfies Record<string, Term>;

function chance(name: string, symbol: string, value: Term["value"]): Term {
  return term(name, symbol, value, "", "probability");
}

function result(key: ResultKey, symbol: string, unit = ""): Term {
  return term(RESULTS[key].label, symbol, RESULT_FORMULAS[key], unit, RESULTS[key].unit);
}

function power(name: string, symbol: string, lnWatts: (scenario: Scenario) => number | null): Term {
  const value = (scenario: Scenario) => {
    const ln = lnWatts(scenario);
    return ln === null ? null : { ln };
  };
  return {
    ...term(name, symbol, value, "W"),
    familiar: (scenario) => {
      const ln = lnWatts(scenario);
      return formatQuantity(ln === null ? null : ln / LN_PER_DB + DBM_PER_WATT, "dBm");
    },
  };
}

function lnSaturation(scenario: Scenario): number | null {
  const powerDbm = RESULT_FORMULAS.saturationPowerDbm(scenario);
  return powerDbm === null ? null : (powerDbm - DBM_PER_WATT) * LN_PER_DB;
}

const lnTargetGain = (scenario: Scenario) => lnPathGain(scenario)(scenario.targetRangeM);

function doubledExponents(scenario: Scenario) {
  const lnStrength = linkBudget(scenario).lnClutterStrength + Math.LN2;
  const { all, alone } = swerling3Exponents(scenario, lnStrength);
  return { all, slope: Math.max(0, all - alone) };
}

/** What the engines compute. The derivation takes each value from them, and never from its own equation. */
const DERIVED = {
  pdc: chance(RESULTS.pdc.label, "P_\\mathrm{DC}", (_, { pdc }) => pdc),
  noiseFactor: chance("Noise’s factor", "P_\\mathrm{noise}", noiseOnlyCoverage),
  suppressedPdc: chance(
    "Coverage with shadows, but no clutter echoes",
    "P_\\mathrm{quiet}",
    suppressedCoverage,
  ),
  shadowFactor: chance("Shadow’s factor", "I_\\mathrm{shadow}", shadowFactorOf),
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
  // A term of its own, since 1 − J from a rounded J near 1 would lose every digit.
  masking: term("One scatterer’s masking chance", "(1 - J)", (scenario) =>
    scattererFactor(scenario.weibullShape).oneMinusJ(linkBudget(scenario).lnClutterStrength),
  ),
  strength: term("Clutter strength", "\\nu", (scenario) => ({
    ln: linkBudget(scenario).lnClutterStrength,
  })),
  snrDb: result("snrDb", "\\mathrm{SNR}", "dB"),
  dopplerGainDb: result("dopplerGainDb", "G_{t,\\mathrm{dB}}", "dB"),
  dopplerImprovementDb: result("dopplerImprovementDb", "I_{D,\\mathrm{dB}}", "dB"),
  signal: power("Target’s mean echo", "S", (scenario) => linkBudget(scenario).lnSignal),
  noise: power("Noise power", "N", (scenario) => linkBudget(scenario).lnNoise),
  pathGain: {
    ...term("Path gain, out and back", "H", (scenario) => ({ ln: lnTargetGain(scenario) })),
    familiar: (scenario) => formatQuantity(lnTargetGain(scenario) / LN_PER_DB, "dB"),
  },
  elevation: factor(BUDGET_TERMS.elevation!),
  dopplerGain: factor(BUDGET_TERMS.dopplerGain!),
  dopplerImprovement: factor(BUDGET_TERMS.dopplerImprovement!),
  farFieldGain: term("Far-field path gain", "\\mathrm{PL}_f", farFieldGain),
  wavelength: term("Wavelength", "\\lambda", ({ carrierHz }) => wavelengthM(carrierHz), "m", "m"),
  rangeCellM: result("rangeCellM", "\\Delta r", "m"),
  cellArea: term("Area of the cell’s ring", "A", (scenario) => rangeCell(scenario).areaM2, "m^2"),
  scatterersInCell: term("Scatterers in the cell", "\\bar n", scatterersInCell),
  saturationPowerDbm: power(RESULTS.saturationPowerDbm.label, "P_\\mathrm{max}", lnSaturation),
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

export const TERMS = { ...INPUTS, ...DERIVED };
