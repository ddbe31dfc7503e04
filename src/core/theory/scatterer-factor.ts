import erfcx from "@stdlib/math-base-special-erfcx";
import { tabulate } from "../math/interpolation.ts";
import { memoise } from "../math/memoise.ts";
import { clamp } from "../math/spacing.ts";
import { logOddsByQuadrature, type GammaShape } from "./weibull-transform.ts";

/**
 * Equation (18) with erf where erfc belongs, kept only to show the misprint. It turns negative
 * near ν = 1.24, and overflows to −∞ past ν = 53.
 */
export function printedRayleighJ(strength: number): number {
  const half = strength / 2;
  const scaledErf = Math.exp(half ** 2) - erfcx(half);
  return 1 - Math.sqrt(Math.PI) * half * scaledErf;
}

/** Equation (8), J(ν) = E exp(−νW): the chance that one scatterer leaves the target seen. */
export interface ScattererFactor {
  j: (lnStrength: number) => number;
  /** Accurate where J is too near 1 to be subtracted. */
  oneMinusJ: (lnStrength: number) => number;
}

/** This far out, 1 − J ∝ ν on one side and J ∝ ν^(−α) on the other, to the last digit. */
const ASYMPTOTE_NEPERS = 45;

/** Enough for a curve against the shape to find all its tables again when it is redrawn. */
const SHAPES_KEPT = 400;

/** The log-odds is nearly straight in ln ν, and one table of it keeps both tails accurate. */
function tabulatedLogOdds(shape: number, target: GammaShape): (lnStrength: number) => number {
  const min = -ASYMPTOTE_NEPERS;
  const max = ASYMPTOTE_NEPERS / shape + 3;
  const table = tabulate(logOddsByQuadrature(shape, target), min);
  return (lnStrength) => {
    const inside = clamp(lnStrength, min, max);
    const slope = lnStrength > max ? shape : target;
    return table(inside) + slope * (lnStrength - inside);
  };
}

function fromLogOdds(logOdds: (lnStrength: number) => number): ScattererFactor {
  return {
    j: (lnStrength) => 1 / (1 + Math.exp(logOdds(lnStrength))),
    oneMinusJ: (lnStrength) => 1 / (1 + Math.exp(-logOdds(lnStrength))),
  };
}

/** J for one Weibull shape, as a function of ln ν. */
export const scattererFactor = memoise(
  // Equation (16): at α = 1, J = 1 / (1 + ν).
  (shape: number) =>
    fromLogOdds(shape === 1 ? (lnStrength) => lnStrength : tabulatedLogOdds(shape, 1)),
  SHAPES_KEPT,
);

/** Ours: J₃(z) = E (1 + zW) exp(−zW). At z = 2ν it is J's counterpart for a Swerling 3 target. */
export const swerling3Factor = memoise(
  (shape: number) => fromLogOdds(tabulatedLogOdds(shape, 2)),
  SHAPES_KEPT,
);
