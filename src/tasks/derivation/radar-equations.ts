import type { Scenario } from "../../core/scenario/parameters.ts";
import type { Equation } from "./types.ts";

const tex = String.raw;

function hasGains({ txGainDbi, rxGainDbi, lossDb }: Scenario): boolean {
  return txGainDbi !== 0 || rxGainDbi !== 0 || lossDb !== 0;
}

function signal(scenario: Scenario): Equation {
  const ours = hasGains(scenario);
  const gains = ours ? tex` * \frac{<txGain> * <rxGain>}{<loss>}` : "";
  return { formula: `<power> * <pathGain> * <targetRcs>${gains}`, source: "Equation (2)", ours };
}

function noise({ integrationTimeS, noiseFigureDb, processingGainDb }: Scenario): Equation {
  const hasReceiver = noiseFigureDb !== 0 || processingGainDb !== 0;
  const band = integrationTimeS === null ? "<bandwidth>" : tex`\frac{1}{<integrationTime>}`;
  const receiver = hasReceiver ? tex` * \frac{<noiseFigure>}{<processingGain>}` : "";
  return {
    formula: `<k> * <temperature> * ${band}${receiver}`,
    source: "Section II",
    ours: hasReceiver || integrationTimeS !== null,
  };
}

function pathGain({ attenuationDbPerM }: Scenario): Equation {
  const ours = attenuationDbPerM > 0;
  const spreading = tex`<farFieldGain> * \left(\frac{<farField>}{<range>}\right)^{2 * <exponent>}`;
  const absorbed = ours ? " * 10^{-2 * <attenuation> * <range> / 10}" : "";
  return { formula: spreading + absorbed, source: "Equation (3)", ours };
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
  const gains = hasGains(scenario) ? tex` * \frac{<loss>}{<txGain> * <rxGain>}` : "";
  return {
    formula: tex`\frac{100 * <noise> * <threshold>}{<pathGain> * <targetRcs>}` + gains,
    source: "Corollary 1.3, equation (21)",
    ours: hasGains(scenario),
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
