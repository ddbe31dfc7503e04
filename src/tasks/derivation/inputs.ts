import { toRadians } from "../../core/math/angles.ts";
import { BOLTZMANN, SPEED_OF_LIGHT } from "../../core/math/constants.ts";
import { fromDecibels } from "../../core/math/decibels.ts";
import { formatQuantity } from "../../core/quantity/format.ts";
import { PARAMETERS, type NumericKey } from "../../core/scenario/parameters.ts";
import type { Term } from "./types.ts";

function parameter(key: NumericKey, symbol: string, unit = ""): Term {
  return { name: PARAMETERS[key].label, symbol, unit, value: (scenario) => scenario[key] };
}

/** A parameter that is set in one unit and enters the equations in another. */
function converted(
  key: NumericKey,
  symbol: string,
  unit: string,
  convert: (set: number) => number,
) {
  return {
    ...parameter(key, symbol, unit),
    value: (scenario) => convert(scenario[key] ?? 0),
    familiar: (scenario) => formatQuantity(scenario[key], PARAMETERS[key].unit),
  } satisfies Term;
}

function factor(key: NumericKey, symbol: string): Term {
  return converted(key, symbol, "", fromDecibels);
}

/** The constants and parameters, as the equations take them: in SI units, and never in decibels. */
export const INPUTS = {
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
  txGain: factor("txGainDbi", "G_\\mathrm{tx}"),
  rxGain: factor("rxGainDbi", "G_\\mathrm{rx}"),
  loss: factor("lossDb", "L"),
  noiseFigure: factor("noiseFigureDb", "F"),
  processingGain: factor("processingGainDb", "G_p"),
  suppression: factor("clutterSuppressionDb", "L_c"),
  integrationTime: parameter("integrationTimeS", "t_i", "s"),
  attenuation: parameter("attenuationDbPerM", "a", "dB/m"),
  clusterSize: parameter("clusterSize", "\\mu"),
} satisfies Record<string, Term>;
