/** Corollary 1.4, equation (22): r̄ = 1 / (2√ρ). With no scatterers there is no such distance. */
export function nearestNeighbourM(densityPerM2: number): number | null {
  return densityPerM2 > 0 ? 1 / (2 * Math.sqrt(densityPerM2)) : null;
}
