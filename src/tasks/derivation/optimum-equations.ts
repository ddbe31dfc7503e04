import { followsTheorem2 } from "../../core/scenario/model-options.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { additionsInUse } from "../advice/additions.ts";
import { whyNoMatchedThreshold, whyNoOptimum } from "../../core/studies/coverage/why-none.ts";
import type { Equation } from "./types.ts";

const tex = String.raw;

function optimumBandwidthHz(scenario: Scenario, exists: boolean): Equation {
  if (!exists) return { note: whyNoOptimum(scenario) };
  if (!followsTheorem2(scenario)) {
    return {
      ours: true,
      method: "search",
      note: "Theorem 2 needs a narrow cell, a Swerling 1 target and evenly random clutter whose powers add. For this model we scan the bandwidths, and refine the highest peak of P_DC.",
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

/** Theorem 2 and its corollary. Neither has a value in every scenario. */
export const OPTIMUM_EQUATIONS = { optimumBandwidthHz, matchedThreshold };
