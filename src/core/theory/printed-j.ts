import erfcx from "@stdlib/math-base-special-erfcx";

/**
 * Equation (18) with erf where erfc belongs, kept only to show the misprint. It turns negative
 * near ν = 1.24, and overflows to −∞ past ν = 53.
 */
export function printedRayleighJ(strength: number): number {
  const half = strength / 2;
  const scaledErf = Math.exp(half ** 2) - erfcx(half);
  return 1 - Math.sqrt(Math.PI) * half * scaledErf;
}
