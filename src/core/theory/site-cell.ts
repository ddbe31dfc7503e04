import { largest, type Cell, type CoverageByGain } from "../radar/site-cell.ts";
import { scattererFactor, swerling3Factor, type ScattererFactor } from "./scatterer-factor.ts";

/** Echoes this close in strength count as equal, which moves P_DC by about 0.001 at most. */
const GROUP_NEPERS = 0.25;

/** An echo past the last group could only matter once the strongest had hidden the target. */
const GROUPS = 240;

/** exp(−n₀) Π exp(−γ w σ / σ_t) Π J(ν w), where the target's gain divides n₀ and every w. */
export function cellFormula(cell: Cell, { j }: ScattererFactor, lnTargetGain = 0): number {
  let exponent = Math.exp(cell.lnNoiseTerm - lnTargetGain);
  for (const lnPower of cell.lnSteady) exponent += Math.exp(lnPower - lnTargetGain);
  let coverage = Math.exp(-exponent);
  for (const lnPower of cell.lnFluctuating) {
    if (coverage === 0) break;
    coverage *= j(lnPower - lnTargetGain);
  }
  return coverage;
}

/** Ours: E (1 + 2y) exp(−2y) for a Swerling 3 target, where y is the noise term plus the cell's echoes. */
export function swerling3CellFormula(cell: Cell, shape: number): number {
  const [{ j }, { j: j3 }] = [scattererFactor(shape), swerling3Factor(shape)];
  let fixed = Math.exp(cell.lnNoiseTerm);
  for (const lnPower of cell.lnSteady) fixed += Math.exp(lnPower);
  let transform = Math.exp(-2 * fixed);
  let weight = 1 + 2 * fixed;
  for (const lnPower of cell.lnFluctuating) {
    const factor = j(lnPower + Math.LN2);
    transform *= factor;
    if (transform === 0) return 0;
    weight += j3(lnPower + Math.LN2) / factor - 1;
  }
  return Math.min(1, transform * weight);
}

function groupByStrength(lnPowers: readonly number[]): { lnPower: number; count: number }[] {
  const strongest = largest(lnPowers);
  const counts = new Uint32Array(GROUPS);
  const sums = new Float64Array(GROUPS);
  for (const lnPower of lnPowers) {
    const group = Math.floor((strongest - lnPower) / GROUP_NEPERS);
    if (group >= GROUPS) continue;
    counts[group]!++;
    sums[group]! += lnPower;
  }
  return [...counts].flatMap((count, group) =>
    count > 0 ? { lnPower: sums[group]! / count, count } : [],
  );
}

/** `cellFormula` for a crowded cell, in a time that does not grow with the crowd. */
export function groupedFormula(cell: Cell, { j }: ScattererFactor): CoverageByGain {
  const groups = groupByStrength(cell.lnFluctuating);
  const lnFixed = [cell.lnNoiseTerm, ...cell.lnSteady];
  const lnScale = largest(lnFixed);
  const fixed = lnFixed.reduce((sum, lnPower) => sum + Math.exp(lnPower - lnScale), 0);

  return (lnTargetGain) => {
    let exponent = fixed * Math.exp(lnScale - lnTargetGain);
    for (const { lnPower, count } of groups)
      exponent -= count * Math.log(j(lnPower - lnTargetGain));
    return Math.exp(-exponent);
  };
}
