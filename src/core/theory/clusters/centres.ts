import { gaussRule, type Rule } from "../../math/quadrature.ts";
import { lagrangeWeight } from "../../math/interpolation.ts";
import { scaledBesselI0 } from "../../math/scaled-bessel-i0.ts";
import { antennaPattern } from "../../radar/antenna.ts";
import { clusterBell, planBlur } from "./blur-plan.ts";
import { addPanels, cellPanels, type ClusterGeometry } from "./panels.ts";
import { visitRoundRing, type Arc, type VisitCentre } from "./round-ring.ts";

/** ln(ν w) ↦ the chance that one scatterer hides the target. */
export type Chance = (lnStrength: number) => number;

/** Each of these that the ranges' deviation passes, as a share of their mean, calls for one more arc. */
const ARC_THRESHOLDS = [0.003, 0.04, 0.12, 0.25];

/** Whether every direction is alike, which leaves only the range to integrate over. */
function isAllRound(scenario: ClusterGeometry): boolean {
  const { halfAngle, lnGain } = antennaPattern(scenario);
  return !lnGain && halfAngle >= Math.PI;
}

function weightedSum(values: ArrayLike<number>, weights: number[]): number {
  return weights.reduce((sum, weight, index) => sum + weight * values[index]!, 0);
}

/** The blur in angle changes slowly with range, so a few ranges can stand for them all. */
function typicalRanges(ranges: Rule): number[] {
  const total = ranges.weights.reduce((sum, weight) => sum + weight, 0);
  if (!(total > 0)) return [];
  const mean = weightedSum(ranges.points, ranges.weights) / total;
  const squares = ranges.points.map((rangeM) => (rangeM / mean - 1) ** 2);
  const deviation = Math.sqrt(weightedSum(squares, ranges.weights) / total);
  return gaussRule(ranges, 1 + ARC_THRESHOLDS.filter((least) => deviation > least).length).points;
}

/** Visits the places y where a cluster's centre can matter, with ∫ chance(ν w(x)) f(x − y) dx at each. */
export function visitCentres(
  scenario: ClusterGeometry,
  lnStrength: number,
  chances: [Chance] | [Chance, Chance],
  visit: VisitCentre,
): void {
  const { clusterSize, clusterSpreadM: spreadM } = scenario;
  const { rangeEdges, angleEdges, lnWeight } = cellPanels(scenario, lnStrength);
  const { reach, resolution } = clusterBell(clusterSize);
  const bell = { deviation: spreadM, reach: reach * spreadM, resolution: resolution * spreadM };
  const { centres, sources, firsts, ends } = planBlur(rangeEdges, bell, Infinity);

  const allRound = isAllRound(scenario);
  const angles: Rule = allRound ? { points: [0], weights: [1] } : { points: [], weights: [] };
  if (!allRound)
    angleEdges.slice(1).forEach((to, panel) => {
      addPanels(angles, angleEdges[panel]!, to);
    });
  const lnGains = angles.points.map(antennaPattern(scenario).lnGain ?? (() => 0));
  const profiles = sources.points.map((rangeM) => {
    const lnOnAxis = lnStrength + lnWeight(rangeM);
    const profile: number[] = [];
    for (const chance of chances)
      for (const lnGain of lnGains) profile.push(chance(lnOnAxis + lnGain));
    return profile;
  });
  const totals = profiles.map((profile) => weightedSum(profile, angles.weights));

  centres.points.forEach((centreM, ring) => {
    const first = firsts[ring]!;
    const rangesM = sources.points.slice(first, ends[ring]);
    // Rice's distribution: the share of a cluster's scatterers at each range.
    const shares = rangesM.map((rangeM, index) => {
      const gap = (rangeM - centreM) / spreadM;
      const perM2 = rangeM / (spreadM * spreadM);
      const density = perM2 * Math.exp((-gap * gap) / 2) * scaledBesselI0(perM2 * centreM);
      return density * sources.weights[first + index]!;
    });
    const ringM2 = centreM * centres.weights[ring]!;
    const weights = shares.map((share, index) => share * totals[first + index]!);
    if (allRound) {
      const meanOf = (which: number) =>
        shares.reduce((sum, share, index) => sum + share * profiles[first + index]![which]!, 0);
      visit(meanOf(0), chances.length > 1 ? meanOf(1) : 0, ringM2);
      return;
    }

    const arcs = typicalRanges({ points: rangesM, weights }).map((arcM, arc, arcsM): Arc => {
      const profile = new Float64Array(chances.length * lnGains.length);
      rangesM.forEach((rangeM, index) => {
        const share = shares[index]! * lagrangeWeight(arcsM, arc, rangeM);
        const values = profiles[first + index]!;
        for (let at = 0; at < profile.length; at++) profile[at]! += share * values[at]!;
      });
      return { concentration: (arcM * centreM) / spreadM ** 2, profile };
    });
    if (arcs.length === 0) return;
    visitRoundRing(arcs, angleEdges, clusterSize, (chance, secondChance, angle) => {
      visit(chance, secondChance, ringM2 * angle);
    });
  });
}
