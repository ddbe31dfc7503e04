import { visitPanel, type Rule } from "../../math/quadrature.ts";
import { antennaBreakPoints, antennaPattern, type AntennaSettings } from "../../radar/antenna.ts";
import { LN_FAINTEST_GAIN } from "../../radar/beam-rule.ts";
import { rangeCell, type CellGeometry } from "../../radar/range-cell.ts";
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

/** The edges of panels in range and in angle, on each of which 1 − J(ν w) is nearly a polynomial. */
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
  const lnWeight = (rangeM: number) => outwards(Math.log(rangeM / scenario.targetRangeM));

  function rangeEdges(): number[] {
    const { innerM, outerM } = rangeCell(scenario);
    const levels = [
      (rangeM: number) => levelAbove(lnTop - depth, lnStrength + lnWeight(rangeM)),
      (rangeM: number) => Math.log(rangeM) / Math.log(MAX_RATIO),
    ];
    const lnMass = (rangeM: number) =>
      Math.min(0, lnStrength + lnWeight(rangeM)) + 2 * Math.log(rangeM);
    return trimmed([innerM, ...split(levels, innerM, outerM, MAX_HALVINGS)], lnMass, depth);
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
    return antennaBreakPoints(scenario).flatMap((to, lobe, breaks) => {
      return lobe === 0 ? [to] : split(levels, breaks[lobe - 1]!, to, lobeHalvings(lobe));
    });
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
