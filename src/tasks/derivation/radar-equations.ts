import { termsOf, type Stage } from "../../core/radar/budget-terms.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import type { Equation } from "./types.ts";

const tex = String.raw;

/** Budget terms whose formula is shown in place of their symbol. */
const WRITTEN_OUT: Partial<Record<string, string>> = {
  attenuation: "10^{-2 * <attenuationRate> * <range> / 10}",
};

/** The budget's terms as one more factor, to the given power. Empty while they are all 0 dB. */
function budgetFactor(scenario: Scenario, stages: Stage[], power: 1 | -1 = 1): string {
  const terms = termsOf(...stages);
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

function scatterersInCell({ cellModel }: Scenario): Equation {
  const note = "This is the mean number all round the radar, whatever the antenna.";
  if (cellModel === "narrow")
    return { formula: tex`2\pi * <density> * <range> * <rangeCellM>`, source: "Section II", note };
  const reach = cellModel === "exact" ? "Δr/2" : "4Δr";
  return {
    formula: "<density> * <cellArea>",
    source: "Section II",
    ours: cellModel === "gaussian",
    note: `${note} The ring reaches ${reach} each side of the target, but not inside the far-field radius.`,
  };
}

function saturationPowerDbm(scenario: Scenario): Equation {
  const gains = budgetFactor(scenario, ["transmitter", "receiver"], -1);
  return {
    formula: tex`\frac{100 * <noise> * <threshold>}{<pathGain> * <targetRcs>}` + gains,
    source: "Corollary 1.3, equation (21)",
    ours: gains !== "",
    note: "At this power the mean echo is 100 times what the noise alone calls for.",
  };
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
  wavelength: () => ({ formula: tex`\frac{<c>}{<carrier>}` }),
  rangeCellM: () => ({ formula: tex`\frac{<c>}{2 * <bandwidth>}`, source: "Section II" }),
  scatterersInCell,
  saturationPowerDbm,
} satisfies Record<string, (scenario: Scenario) => Equation>;
