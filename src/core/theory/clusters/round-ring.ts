import type { Rule } from "../../math/quadrature.ts";
import { lagrangeWeight } from "../../math/interpolation.ts";
import { scaledBesselI0 } from "../../math/scaled-bessel-i0.ts";
import { clusterBell, planBlur } from "./blur-plan.ts";
import { addPanels } from "./panels.ts";

/** Scatterers at one range, as the cluster centres on one ring see them. */
export interface Arc {
  /** κ = r R / spread². Their angle from a centre has a density ∝ exp(κ cos). */
  concentration: number;
  /** The masking chances at each node of the angle's panels: every node for one chance, then the next. */
  profile: Float64Array;
}

/** Takes a place for a cluster's centre: the mean of each chance over its scatterers, and a measure. */
export type VisitCentre = (chance: number, secondChance: number, measure: number) => void;

const UNIT_PANEL: Rule = { points: [], weights: [] };
addPanels(UNIT_PANEL, 0, 1);
const NODES = UNIT_PANEL.points.length;

/** In radians. A wider bell is no longer wider in effect, as it wraps round the circle. */
const MAX_DEVIATION = 0.6;

/** Each arc's profile at the sources, times their lengths. Both chances of a source lie together. */
function resampled(arcs: Arc[], edges: number[], { points, weights }: Rule): Float64Array[] {
  const nodeCount = (edges.length - 1) * NODES;
  const hasSecond = arcs[0]!.profile.length > nodeCount;
  const masses = arcs.map(() => new Float64Array(2 * points.length));
  let panel = 0;
  points.forEach((theta, source) => {
    while (panel > 0 && theta < edges[panel]!) panel--;
    while (panel < edges.length - 2 && theta > edges[panel + 1]!) panel++;
    const along = (theta - edges[panel]!) / (edges[panel + 1]! - edges[panel]!);
    for (let node = 0; node < NODES; node++) {
      const weight = weights[source]! * lagrangeWeight(UNIT_PANEL.points, node, along);
      const at = panel * NODES + node;
      for (let arc = 0; arc < arcs.length; arc++) {
        const { profile } = arcs[arc]!;
        masses[arc]![2 * source]! += weight * profile[at]!;
        if (hasSecond) masses[arc]![2 * source + 1]! += weight * profile[nodeCount + at]!;
      }
    }
  });
  return masses;
}

/** Visits the centres on half a ring, blurring the arcs in angle. The other half is its mirror image. */
export function visitRoundRing(
  arcs: Arc[],
  edges: number[],
  clusterSize: number,
  visit: VisitCentre,
): void {
  const concentrations = arcs.map((arc) => arc.concentration);
  const deviation = Math.min(MAX_DEVIATION, 1 / Math.sqrt(Math.max(...concentrations)));
  const bell = clusterBell(clusterSize);
  const halfChord = bell.reach / (2 * Math.sqrt(Math.min(...concentrations)));
  const reach = 2 * Math.asin(Math.min(1, halfChord));
  const resolution = bell.resolution * deviation;
  const plan = planBlur(edges, { deviation, reach, resolution }, Math.PI);

  const masses = resampled(arcs, edges, plan.sources);
  const sines = plan.sources.points.map((theta) => Math.sin(theta / 2));
  const cosines = plan.sources.points.map((theta) => Math.cos(theta / 2));
  const peaks = concentrations.map((each) => 1 / (2 * Math.PI * scaledBesselI0(each)));
  const lnLeast = -(bell.reach ** 2) / 2;

  plan.centres.points.forEach((phi, centre) => {
    const sine = Math.sin(phi / 2);
    const cosine = Math.cos(phi / 2);
    const end = plan.ends[centre]!;
    let chance = 0;
    let secondChance = 0;
    for (let arc = 0; arc < arcs.length; arc++) {
      const mass = masses[arc]!;
      const steepness = -2 * concentrations[arc]!;
      for (let source = plan.firsts[centre]!; source < end; source++) {
        // The sines of half the angles to the source and to its mirror image.
        const direct = sines[source]! * cosine - cosines[source]! * sine;
        const mirrored = sines[source]! * cosine + cosines[source]! * sine;
        const lnMirrored = steepness * mirrored * mirrored;
        const height =
          Math.exp(steepness * direct * direct) + (lnMirrored > lnLeast ? Math.exp(lnMirrored) : 0);
        chance += peaks[arc]! * height * mass[2 * source]!;
        secondChance += peaks[arc]! * height * mass[2 * source + 1]!;
      }
    }
    visit(chance, secondChance, plan.centres.weights[centre]!);
  });
}
