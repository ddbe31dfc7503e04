import { visitPanel, type Rule } from "../../math/quadrature.ts";
import {
  fieldOfView,
  hasBackLobe,
  antennaBreakPoints,
  antennaPattern,
  type AntennaSettings,
} from "../../radar/antenna.ts";
import { LN_FAINTEST_GAIN } from "../../radar/beam-rule.ts";
import { boresightRangeM, groundDistanceM, slantRangeM } from "../../radar/mount.ts";
import { cellHeightM, groundRing, type CellGeometry } from "../../radar/range-cell.ts";
import { visitRanges, lnWeightOutwards } from "../../radar/range-rule.ts";
import type { Scenario } from "../../scenario/parameters.ts";

/** Even a whole cluster is harmless this many nepers below what hides the target most. */
const HARMLESS_NEPERS = 15;

/** A power law is close to a polynomial while the range changes by less than this factor. */
const MAX_RATIO = 2.5;

/** Sidelobes past the first few are many and alike, so each gets fewer panels. */
function lobeHalvings(lobe: number): number {
  if (lobe <= 4) return 4;
  return lobe <= 16 ? 2 : 1;
}
const MAX_HALVINGS = 40;

/** A scale for ln(ν w) on which 1 − J is smooth over a step of 1. It turns fastest near 0. */
const stretched = (lnStrength: number) => 2 * Math.asinh(lnStrength / 8);

/** The far edges of panels from `from` to `to`, halved until no level changes by over 1 in any. */
function split(
  levels: ((x: number) => number)[],
  from: number,
  to: number,
  halvings: number,
): number[] {
  const middle = (from + to) / 2;
  const isSmooth = levels.every((level) => {
    const centre = level(middle);
    return Math.abs(level(from) - centre) + Math.abs(level(to) - centre) <= 1;
  });
  if (isSmooth || halvings === 0) return [to];
  return [...split(levels, from, middle, halvings - 1), ...split(levels, middle, to, halvings - 1)];
}

/** Drops the panels at either end that are `nepers` below the heaviest edge. */
function trimmed(edges: number[], lnMass: (x: number) => number, nepers: number): number[] {
  const lnMasses = edges.map(lnMass);
  const least = Math.max(...lnMasses) - nepers;
  const counts = lnMasses.map((each) => each > least);
  return edges.slice(Math.max(0, counts.indexOf(true) - 1), counts.lastIndexOf(true) + 2);
}

export type ClusterGeometry = AntennaSettings &
  CellGeometry &
  Pick<Scenario, "clusterSize" | "clusterSpreadM">;

/** The edges of panels in ground distance and angle, on each of which 1 − J(ν w) is nearly a polynomial. */
export function cellPanels(scenario: ClusterGeometry, lnStrength: number) {
  let lnPeak = lnStrength;
  visitRanges(scenario, (atNode) => {
    lnPeak = Math.max(lnPeak, lnStrength + atNode);
  });
  lnPeak = Math.min(lnPeak, -LN_FAINTEST_GAIN);
  const lnTop = Math.min(lnPeak, 0);
  const lnSize = Math.log1p(scenario.clusterSize);
  const depth = HARMLESS_NEPERS + lnSize;
  const levelAbove = (lnFloor: number, ln: number) => stretched(Math.max(ln, lnFloor) - lnTop);

  const outwards = lnWeightOutwards(scenario);
  const gapM = cellHeightM(scenario);
  const lnWeight = (groundM: number) =>
    outwards(Math.log(slantRangeM(groundM, gapM) / scenario.targetRangeM));

  function rangeEdges(): number[] {
    const { innerM, outerM } = groundRing(scenario);
    // Below a raised radar the ring closes to a point, where nothing changes on a finer scale.
    const finestM = Math.min(gapM, scenario.clusterSpreadM);
    const lnDistance = (groundM: number) => Math.log(slantRangeM(groundM, finestM));
    const levels = [
      (groundM: number) => levelAbove(lnTop - depth, lnStrength + lnWeight(groundM)),
      (groundM: number) => lnDistance(groundM) / Math.log(MAX_RATIO),
    ];
    const lnMass = (groundM: number) =>
      Math.min(0, lnStrength + lnWeight(groundM)) + 2 * lnDistance(groundM);
    // Halving could step over the narrow peak of an elevation beam.
    const peakM = groundDistanceM(boresightRangeM(scenario) ?? 0, gapM);
    const ends = peakM > innerM && peakM < outerM ? [peakM, outerM] : [outerM];
    const edges = ends.flatMap((to, piece) =>
      split(levels, ends[piece - 1] ?? innerM, to, MAX_HALVINGS),
    );
    return trimmed([innerM, ...edges], lnMass, depth);
  }

  function angleEdges(): number[] {
    const { halfAngle, lnGain, nulls } = antennaPattern(scenario);
    if (!lnGain) return [0, halfAngle];
    // Close to a null the gain is a polynomial already, so only a notch that shows needs panels.
    const lnFloor = nulls ? -lnSize - 1 : lnTop - depth;
    const levels = [lnPeak, lnStrength].map(
      (ln) => (theta: number) => levelAbove(lnFloor, ln + lnGain(theta)),
    );
    if (!nulls) {
      const edges = [0, ...split(levels, 0, halfAngle, MAX_HALVINGS)];
      return trimmed(edges, (theta) => Math.min(0, lnPeak + lnGain(theta)), depth);
    }
    const isMirrored = hasBackLobe(scenario);
    const edges = antennaBreakPoints(scenario).flatMap((to, lobe, breaks) => {
      if (lobe === 0) return [to];
      const fromMainLobe = isMirrored ? Math.min(lobe, breaks.length - lobe) : lobe;
      return split(levels, breaks[lobe - 1]!, to, lobeHalvings(fromMainLobe));
    });
    const view = fieldOfView(scenario);
    const lnView = view.nulls ? undefined : view.lnGain;
    if (!lnView) return edges;
    return trimmed(edges, (theta) => Math.min(0, lnPeak + lnView(theta)), depth);
  }

  return { rangeEdges: rangeEdges(), angleEdges: angleEdges(), lnWeight };
}

/** Adds the Gauss nodes of a stretch to a rule, on equal panels no wider than `widest`. */
export function addPanels(rule: Rule, from: number, to: number, widest = Infinity): void {
  const count = Math.max(1, Math.ceil((to - from) / widest));
  const width = (to - from) / count;
  for (let panel = 0; panel < count; panel++) {
    visitPanel(from + panel * width, from + (panel + 1) * width, (x, length) => {
      rule.points.push(x);
      rule.weights.push(length);
    });
  }
}
