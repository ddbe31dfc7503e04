import { castsShadows } from "../../core/clutter/blockers.ts";
import { hasBeam } from "../../core/radar/antenna.ts";
import { isOutOfReach } from "../../core/radar/mount.ts";
import {
  followsTheorem2,
  hasFormula,
  isProductOfFactors,
  TARGET_LAW,
} from "../../core/scenario/model-options.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { whyOutOfReach } from "../../core/studies/coverage/signal-warnings.ts";
import { whyNoMatchedThreshold, whyNoOptimum } from "../../core/studies/coverage/why-none.ts";
import { additionsInUse } from "../advice/additions.ts";
import { suppressedCoverage } from "../advice/split.ts";
import { MIN_DIVISOR } from "../advice/summary.ts";
import { describeWeight, ISOTROPIC_EXPONENT } from "./clutter-equations.ts";
import type { Equation } from "./types.ts";

const tex = String.raw;

function optimumBandwidthHz(scenario: Scenario, exists: boolean): Equation {
  if (!exists) return { note: whyNoOptimum(scenario) };
  if (!followsTheorem2(scenario)) {
    return {
      ours: true,
      method: "search",
      note: "Theorem 2 needs a narrow cell, a Swerling 1 target and evenly random clutter whose powers add and which casts no shadow. For this model we scan the bandwidths, and refine the highest peak of P_DC.",
    };
  }
  const ours = additionsInUse(scenario).length > 0;
  return {
    formula: ours
      ? tex`<bandwidth> * \sqrt{\frac{<clutterTerm>}{<noiseTerm>}}`
      : tex`\sqrt{\pi * <density> * <c> * <masking> * <range>} * \sqrt{\frac{<signal>}{<k> * <temperature> * <threshold>}}`,
    source: "Theorem 2, equation (24)",
    ours,
    note: "At this bandwidth the noise and the clutter cost the same.",
  };
}

function matchedThreshold(scenario: Scenario, exists: boolean): Equation {
  if (!exists) return { note: whyNoMatchedThreshold(scenario) };
  return {
    formula: tex`\pi * <density> * <c> * <range> * \frac{<signal>}{<noise> * <bandwidth>}`,
    source: "Corollary 2.1, equation (28)",
    note: "It assumes the paper’s target and clutter, with a narrow cell.",
    correction:
      "The paper says that this threshold maximises P_DC, but P_DC only falls as the threshold rises. It is the threshold at which the present bandwidth is the optimum one, when J is near 0.",
  };
}

const THEOREM_1 = "Theorem 1, equation (7)";

interface TargetEquations {
  noiseFactor: Equation;
  /** P_DC where the clutter's powers add, if it has an expression other than Theorem 1. */
  incoherentPdc: Equation | null;
  /** What the clutter's factor is where almost no look clears the noise. */
  whenNoiseLimited: string;
}

const TARGETS: Record<(typeof TARGET_LAW)[Scenario["targetModel"]], TargetEquations> = {
  steady: {
    noiseFactor: {
      formula: tex`\left[<noiseTerm> \le 1\right]`,
      ours: true,
      note: "A steady echo clears the noise always or never: the bracket is 1 if it holds, and 0 if not.",
    },
    incoherentPdc: null,
    whenNoiseLimited: "there is no such share",
  },
  exponential: {
    noiseFactor: { formula: tex`\exp\left(-<noiseTerm>\right)`, source: "Equation (10)" },
    incoherentPdc: null,
    whenNoiseLimited: "this is P_DC with the noise taken away",
  },
  gamma: {
    noiseFactor: {
      formula: tex`(1 + 2 * <noiseTerm>) * \exp\left(-2 * <noiseTerm>\right)`,
      ours: true,
      note: "A Swerling 3 target’s RCS follows a gamma distribution of shape 2.",
    },
    incoherentPdc: {
      formula: tex`(1 + 2 * <noiseTerm> + <doubledSlope>) * \exp\left(-2 * <noiseTerm> - <doubledTerm>\right)`,
      ours: true,
      note: "This is Theorem 1’s counterpart for a Swerling 3 target, which the paper leaves out.",
    },
    whenNoiseLimited: "there is no such share",
  },
};

const GAIN =
  "g is the two-way gain past the scatterers that block the target’s path: the product of their |t|⁴, whose law one Fourier transform gives.";

/** Definition 1, for the models whose P_DC is no simple expression. */
function byDefinition(scenario: Scenario): Equation {
  const isCoherent = scenario.clutterSum === "coherent";
  const isShadowed = castsShadows(scenario);
  const [targetGain, ownGain] = isShadowed ? ["g Z", "g_i w_i"] : ["Z", "w_i"];
  const gains = isShadowed ? ` ${GAIN} Each scatterer has its own draw, g_i, from that law.` : "";
  const clutter = isCoherent
    ? tex`\left|\sum_i \sqrt{<strength> * ${ownGain} W_i} \, e^{\mathrm{j}\varphi_i}\right|^2`
    : tex`\sum_i <strength> * ${ownGain} W_i`;
  const phases = isCoherent ? ", and φ is its random phase" : "";
  const isSteady = TARGET_LAW[scenario.targetModel] === "steady";
  const byFormula = isCoherent || !isSteady ? "quadrature" : "transform";
  return {
    formula: tex`\Pr\left(${targetGain} \ge <noiseTerm> + ${clutter}\right)`,
    source: "Definition 1",
    ours: true,
    method: hasFormula(scenario) ? byFormula : "simulation",
    note: `Z is the target’s RCS over its mean. W is a scatterer’s RCS over the Weibull scale${phases}.${gains} ${describeWeight(scenario)}`,
  };
}

function outOfReach(scenario: Scenario): Equation {
  return { ours: true, note: `${whyOutOfReach(scenario)}, so no look sees it.` };
}

function noiseFactor(scenario: Scenario): Equation {
  if (isOutOfReach(scenario)) return outOfReach(scenario);
  return TARGETS[TARGET_LAW[scenario.targetModel]].noiseFactor;
}

function pdc(scenario: Scenario): Equation {
  if (isOutOfReach(scenario)) return outOfReach(scenario);
  if (castsShadows(scenario)) return byDefinition(scenario);
  if (!isProductOfFactors(scenario)) {
    const { noiseFactor, incoherentPdc } = TARGETS[TARGET_LAW[scenario.targetModel]];
    if (scenario.clutterDensityPerM2 === 0) return noiseFactor;
    return (scenario.clutterSum === "incoherent" ? incoherentPdc : null) ?? byDefinition(scenario);
  }
  const ours = additionsInUse(scenario).length > 0;
  const note = "The first factor is what the noise leaves, and the second what the clutter leaves.";
  if (followsTheorem2(scenario) && !hasBeam(scenario)) {
    const formula = tex`\exp\left(-\frac{<threshold> * <noise>}{<signal>}\right) * \exp\left(-${ISOTROPIC_EXPONENT}\right)`;
    return { formula, source: THEOREM_1, ours, note };
  }
  return {
    formula: tex`\exp(-<noiseTerm>) * \exp(-<clutterTerm>)`,
    source: scenario.cellModel === "narrow" ? THEOREM_1 : "Equations (10) and (12)",
    ours,
    note,
  };
}

function suppressedPdc(scenario: Scenario): Equation {
  if (!castsShadows(scenario) || isOutOfReach(scenario)) return noiseFactor(scenario);
  return {
    formula: tex`\Pr\left(g Z \ge <noiseTerm>\right)`,
    ours: true,
    method: "transform",
    note: `No suppression can give more. Z is the target’s RCS over its mean. ${GAIN}`,
  };
}

function shadowFactor(scenario: Scenario, exists: boolean): Equation {
  if (!castsShadows(scenario))
    return { formula: "1", ours: true, note: "No scatterer can block the target’s path." };
  if (!exists)
    return { ours: true, note: "Next to no look clears the noise, so there is no such share." };
  return {
    formula: tex`\frac{<suppressedPdc>}{<noiseFactor>}`,
    ours: true,
    note: "It is what shadows leave of the looks that clear the noise. It can pass 1 for a faint target, which the wave round an edge may brighten.",
  };
}

function clutterFactor(scenario: Scenario): Equation {
  const note = "Of the looks that clear the noise, it is the share that clear the clutter too.";
  if (isProductOfFactors(scenario))
    return { formula: tex`\exp(-<clutterTerm>)`, source: "Equation (10)", note };
  const isShadowed = castsShadows(scenario);
  if (suppressedCoverage(scenario) > MIN_DIVISOR) {
    const divisor = isShadowed ? "<suppressedPdc>" : "<noiseFactor>";
    return { formula: tex`\frac{<pdc>}{${divisor}}`, ours: true, note };
  }
  const instead = isShadowed
    ? "there is no such share"
    : TARGETS[TARGET_LAW[scenario.targetModel]].whenNoiseLimited;
  return { ours: true, note: `${note} Here next to none clear the noise, so ${instead}.` };
}

/** P_DC, its factors, and Theorem 2 with its corollary. */
export const COVERAGE_EQUATIONS = {
  pdc,
  noiseFactor,
  suppressedPdc,
  shadowFactor,
  clutterFactor,
  optimumBandwidthHz,
  matchedThreshold,
  noiseTerm: () => ({
    formula: tex`\frac{<threshold> * <noise>}{<signal>}`,
    source: "In equation (7)",
    note: "It is the share of the mean echo that the noise alone calls for.",
  }),
} satisfies Record<string, (scenario: Scenario, exists: boolean) => Equation>;
