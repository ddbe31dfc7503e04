import { termsInUse, termsOf, type Stage } from "../../core/radar/budget-terms.ts";
import { heightGapM } from "../../core/radar/mount.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { NO_DOPPLER_FILTER, NO_SATURATION } from "../../core/studies/coverage/why-none.ts";
import type { Equation } from "./types.ts";

const tex = String.raw;

/** Budget terms whose formula is shown in place of their symbol. */
const WRITTEN_OUT: Partial<Record<string, string>> = {
  attenuation: "10^{-2 * <attenuationRate> * <range> / 10}",
  rain: "10^{-2 * <rainRate> * <range> / 10}",
};

/** The budget's terms as one more factor, to the given power. Empty while they are all 0 dB. */
function budgetFactor(scenario: Scenario, stages: Stage[], power: 1 | -1 = 1): string {
  const terms = termsInUse(scenario, ...stages);
  if (terms.every(({ decibels }) => decibels(scenario) === 0)) return "";
  const product = (side: number) =>
    terms.flatMap(({ name, sign }) => (sign === side ? `<${name}>` : [])).join(" * ");
  return tex` * \frac{${product(power)}}{${product(-power)}}`;
}

/** Each term of a stage that is not 0 dB, as a factor of its own. */
export function activeFactors(scenario: Scenario, stage: Stage): string {
  return termsOf(stage)
    .filter(({ decibels }) => decibels(scenario) !== 0)
    .map(
      ({ name, sign }) => WRITTEN_OUT[name] ?? (sign > 0 ? `<${name}>` : tex`\frac{1}{<${name}>}`),
    )
    .map((factor) => ` * ${factor}`)
    .join("");
}

function signal(scenario: Scenario): Equation {
  const gains = budgetFactor(scenario, ["transmitter", "receiver"]);
  const formula = `<power> * <pathGain> * <targetRcs>${gains}`;
  return { formula, source: "Equation (2)", ours: gains !== "" };
}

function noise(scenario: Scenario): Equation {
  const integrates = scenario.integrationTimeS !== null;
  const band = integrates ? tex`\frac{1}{<integrationTime>}` : "<bandwidth>";
  const gains = budgetFactor(scenario, ["noise"]);
  const formula = `<k> * <temperature> * ${band}${gains}`;
  return { formula, source: "Section II", ours: gains !== "" || integrates };
}

function pathGain(scenario: Scenario): Equation {
  const spreading = tex`<farFieldGain> * \left(\frac{<farField>}{<range>}\right)^{2 * <exponent>}`;
  const losses = activeFactors(scenario, "path");
  return { formula: spreading + losses, source: "Equation (3)", ours: losses !== "" };
}

function farFieldGain({ pathLossAtFarField }: Scenario): Equation {
  if (pathLossAtFarField !== null) return { note: "The scenario sets this value itself." };
  return {
    formula: tex`\frac{<wavelength>^2}{(4\pi)^3 * <farField>^4}`,
    ours: true,
    note: "The paper gives no value for it, so we take the radar equation’s.",
  };
}

function scatterersInCell(scenario: Scenario): Equation {
  const { cellModel } = scenario;
  const note = "This is the mean number all round the radar, whatever the antenna.";
  if (cellModel === "narrow")
    return { formula: tex`2\pi * <density> * <range> * <rangeCellM>`, source: "Section II", note };
  const reach = cellModel === "exact" ? "Δr/2" : "4Δr";
  return {
    formula: "<density> * <cellArea>",
    source: "Section II",
    ours: cellModel === "gaussian",
    note: `${note} The ring reaches ${reach} each side of the target, but not inside the far-field radius${heightGapM(scenario) > 0 ? " or the difference in height" : ""}.`,
  };
}

function saturationPowerDbm(scenario: Scenario): Equation {
  if (scenario.clutterWidthM > 0) return { note: NO_SATURATION };
  const gains = budgetFactor(scenario, ["transmitter", "receiver"], -1);
  return {
    formula: tex`\frac{100 * <noise> * <threshold>}{<pathGain> * <targetRcs>}` + gains,
    source: "Corollary 1.3, equation (21)",
    ours: gains !== "",
    note: "At this power the mean echo is 100 times what the noise alone calls for.",
  };
}

function elevation({ elevationBeamwidthDeg }: Scenario): Equation {
  if (elevationBeamwidthDeg === null) return { note: "The scenario has no elevation beam." };
  return {
    formula: tex`\exp\left(-8 * \ln(2) * \left(\frac{<offTilt>}{<elevationBeamwidth>}\right)^2\right)`,
    ours: true,
    note: "The target lies asin(z / r_t) below the level, where z is the radar’s height less the target’s.",
  };
}

const FILTER_GAIN = tex`\frac{\sum_m \sum_n h_m^{\ast} h_n R((m - n) <pulseInterval>)}{\sum_m |h_m|^2}`;

function dopplerGain({ pulses }: Scenario): Equation {
  if (pulses === 1) return { note: NO_DOPPLER_FILTER };
  const weights =
    pulses === 2
      ? "With two pulses h is (1, −1)."
      : `h is a Hann window over the ${pulses} pulses, tuned to the target’s speed, less its mean.`;
  return {
    formula: FILTER_GAIN,
    ours: true,
    method: "transform",
    note: `${weights} R is the correlation of the target’s echo, from its speed and spread.`,
  };
}

function dopplerImprovement({ pulses }: Scenario): Equation {
  if (pulses === 1) return { note: NO_DOPPLER_FILTER };
  return {
    formula: tex`\frac{<dopplerGain>}{<clutterGain>}`,
    ours: true,
    note: "G_c is the same filter’s gain for the clutter, from its spread and the wind, plus the radar’s own jitter.",
  };
}

function inDecibels(name: string) {
  return ({ pulses }: Scenario): Equation =>
    pulses === 1
      ? { note: NO_DOPPLER_FILTER }
      : { formula: tex`10 * \log_{10}\left(<${name}>\right)`, ours: true };
}

/** The link budget and the range cell. */
export const RADAR_EQUATIONS = {
  snrDb: () => ({
    formula: tex`10 * \log_{10}\left(\frac{<signal>}{<noise>}\right)`,
    source: "From equation (2)",
  }),
  signal,
  noise,
  pathGain,
  farFieldGain,
  elevation,
  dopplerGain,
  dopplerImprovement,
  dopplerGainDb: inDecibels("dopplerGain"),
  dopplerImprovementDb: inDecibels("dopplerImprovement"),
  wavelength: () => ({ formula: tex`\frac{<c>}{<carrier>}` }),
  rangeCellM: () => ({ formula: tex`\frac{<c>}{2 * <bandwidth>}`, source: "Section II" }),
  scatterersInCell,
  saturationPowerDbm,
} satisfies Record<string, (scenario: Scenario) => Equation>;
