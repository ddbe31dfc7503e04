import { hasBeam, isTapered } from "../../core/radar/antenna.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { activeFactors } from "./radar-equations.ts";
import type { Equation } from "./types.ts";

const tex = String.raw;

/** Λ for a narrow cell that is lit evenly. */
export const ISOTROPIC_EXPONENT = tex`2\pi * <density> * <masking> * <range> * <rangeCellM>`;

const WEIGHTS: Record<Scenario["cellModel"], string> = {
  narrow: "G(θ), the antenna’s two-way pattern",
  exact: "G(θ) H(r) / H(r_t), the antenna’s pattern times the path gain against the target’s",
  gaussian:
    "G(θ) H(r) / H(r_t), the antenna’s pattern times the path gain against the target’s, times the filter’s response exp(−π (r − r_t)² / Δr²)",
};

export function describeWeight({ cellModel, steeredElements }: Scenario): string {
  const steering =
    steeredElements > 1 ? ` G includes the steered beam of ${steeredElements} elements.` : "";
  return `In the cell, a scatterer at range r and bearing θ has the weight w = ${WEIGHTS[cellModel]}.${steering}`;
}

function clusteredTerm(scenario: Scenario): Equation {
  return {
    formula: tex`\frac{<density>}{<clusterSize>} \int \left(1 - e^{-<clusterSize> * m(y; <strength>)}\right) dy`,
    ours: true,
    method: "quadrature",
    note: `The integral runs over every place y of a cluster’s centre, and m is the mean of 1 − J(νw) over where its members fall. ${describeWeight(scenario)}`,
  };
}

function clutterTerm(scenario: Scenario): Equation {
  const { cellModel, clusterSize } = scenario;
  if (clusterSize > 0) return clusteredTerm(scenario);
  if (cellModel !== "narrow") {
    return {
      formula: tex`<density> \iint \left(1 - J(<strength> * w)\right) r \, dr \, d\theta`,
      source: "Equation (12)",
      ours: cellModel === "gaussian" || hasBeam(scenario),
      method: "quadrature",
      note: describeWeight(scenario),
    };
  }
  if (!hasBeam(scenario)) {
    const note = "It is the mean number of scatterers that would each, alone, hide the target.";
    return { formula: ISOTROPIC_EXPONENT, source: "Equation (25)", note };
  }
  const withBeam = { source: "Equation (15)", ours: true };
  if (!isTapered(scenario))
    return { ...withBeam, formula: "<beamwidth> * <density> * <masking> * <range> * <rangeCellM>" };
  return {
    ...withBeam,
    formula: tex`<density> * <range> * <rangeCellM> \int \left(1 - J(<strength> * w)\right) d\theta`,
    method: "quadrature",
    note: describeWeight(scenario),
  };
}

function j({ weibullShape }: Scenario): Equation {
  const note =
    "It is the chance that a Swerling 1 target outshines one scatterer beside it, with no noise.";
  if (weibullShape === 1)
    return { formula: tex`\frac{1}{1 + <strength>}`, source: "Equation (16)", note };
  if (weibullShape === 2) {
    return {
      formula: tex`1 - \frac{\sqrt{\pi} * <strength>}{2} * e^{<strength>^2 / 4} * \operatorname{erfc}\left(\frac{<strength>}{2}\right)`,
      source: "Equation (18)",
      note,
      correction:
        "The paper prints erf where erfc holds. At ν = 1 that gives 0.408 in place of 0.454.",
    };
  }
  return {
    formula: tex`\int_0^\infty \exp\left(-t - <strength> * t^{1 / <shape>}\right) dt`,
    source: "Equations (8) and (4)",
    note: `${note} For this shape we take the integral by quadrature.`,
  };
}

function strength(scenario: Scenario): Equation {
  const { rcsConvention, weibullShape } = scenario;
  const isMean = rcsConvention === "mean";
  const toScale = isMean ? tex` * \Gamma(1 + 1 / <shape>)` : "";
  const suppressed = activeFactors(scenario, "suppression");
  return {
    formula: tex`\frac{<threshold> * <clutterRcs>}{<targetRcs>${toScale}${suppressed}}`,
    source: "Under equation (16)",
    ours: isMean || suppressed !== "",
    note: isMean ? "The gamma function Γ turns the mean RCS into the Weibull scale." : undefined,
    correction:
      isMean || weibullShape === 1
        ? undefined
        : "The paper calls σ_c the mean, but in its equation (4) it is the Weibull scale.",
  };
}

function nearestNeighbourM({ clutterDensityPerM2, clusterSize }: Scenario): Equation {
  if (clutterDensityPerM2 === 0) return { note: "With no scatterers there is no such distance." };
  const inClusters = clusterSize > 0 ? " In clusters, neighbours are nearer than this." : "";
  return {
    formula: tex`\frac{1}{2 * \sqrt{<density>}}`,
    source: "Corollary 1.4, equation (22)",
    note: `It holds for evenly random clutter.${inClusters}`,
    correction: "It follows that ρ = 1 / (4r̄²). The paper’s equation (23) prints 2r̄² for 4r̄².",
  };
}

/** What one scatterer does, and what a cell of them does. */
export const CLUTTER_EQUATIONS = { clutterTerm, j, strength, nearestNeighbourM };
