import { visitPanel } from "../../math/quadrature.ts";
import { hasBackLobe, antennaBreakPoints, antennaPattern, isTapered } from "../../radar/antenna.ts";
import type { CellWeights } from "../../radar/cell-weights.ts";
import { attenuationNepersPerM } from "../../radar/budget-terms.ts";
import { lnElevationGain } from "../../radar/mount.ts";
import { lnRangeWeight, rangeCellWidthM } from "../../radar/range-cell.ts";
import { rangeBreakPoints } from "../../radar/range-rule.ts";
import type { Scenario } from "../../scenario/parameters.ts";

/** Nodes along one coordinate: its part of ln w at each, and the measure that each stands for. */
interface Axis {
  lnWeights: number[];
  measures: number[];
}

/** Where w varies along only one coordinate, that one can afford this many times the panels. */
const LONE_AXIS_FACTOR = 16;

const SIDE = Math.PI / 2;

/** Gauss panels, even within `scale` of 0 and growing beyond it. None straddles a break point. */
function visitGraded(
  breaks: number[],
  scale: number,
  panels: number,
  visit: (x: number, length: number) => void,
): void {
  const marks = breaks.map((x) => Math.asinh(x / scale));
  const longest = (marks.at(-1)! - marks[0]!) / panels;
  marks.slice(1).forEach((to, piece) => {
    const from = marks[piece]!;
    const count = Math.ceil((to - from) / longest);
    const width = (to - from) / count;
    for (let panel = 0; panel < count; panel++) {
      visitPanel(from + panel * width, from + (panel + 1) * width, (v, length) => {
        visit(scale * Math.sinh(v), scale * Math.cosh(v) * length);
      });
    }
  });
}

function angleAxis(scenario: Scenario, panels: number): Axis {
  const { halfAngle, beamwidth, lnGain } = antennaPattern(scenario);
  if (!lnGain) return { lnWeights: [0], measures: [2 * halfAngle] };
  const axis: Axis = { lnWeights: [], measures: [] };
  const add = (theta: number, length: number) => {
    axis.lnWeights.push(lnGain(theta));
    axis.measures.push(2 * length);
  };
  const breaks = antennaBreakPoints(scenario);
  if (!hasBackLobe(scenario)) {
    visitGraded(breaks, beamwidth, panels, add);
    return axis;
  }
  // The lobe behind needs panels as fine as the one ahead, so that half is graded from the back.
  const toSide = (angles: number[]) => [...angles.filter((each) => each < SIDE), SIDE];
  visitGraded(toSide(breaks), beamwidth, panels, add);
  const fromBehind = breaks.map((theta) => Math.PI - theta).reverse();
  visitGraded(toSide(fromBehind), beamwidth, panels, (angle, length) => {
    add(Math.PI - angle, length);
  });
  return axis;
}

/** About how many nepers the elevation pattern moves for each unit of u, just past the target. */
function elevationSteepness(scenario: Scenario): number {
  const lnGain = lnElevationGain(scenario);
  if (!lnGain) return 0;
  const { targetRangeM } = scenario;
  const step = 0.01;
  return Math.abs(lnGain(targetRangeM * Math.exp(step)) - lnGain(targetRangeM)) / step;
}

/** Over u = ln(r / r_t), where r dr = r² du. */
function rangeAxis(scenario: Scenario, panels: number): Axis {
  const { targetRangeM, cellModel, pathLossExponent } = scenario;
  const widthM = rangeCellWidthM(scenario.bandwidthHz);
  if (cellModel === "narrow") return { lnWeights: [0], measures: [targetRangeM * widthM] };

  const steepness =
    2 * pathLossExponent +
    attenuationNepersPerM(scenario) * targetRangeM +
    elevationSteepness(scenario);
  const scale = Math.min(4 / steepness, widthM / targetRangeM);
  const lnWeight = lnRangeWeight(scenario);
  const axis: Axis = { lnWeights: [], measures: [] };
  visitGraded(rangeBreakPoints(scenario), scale, panels, (u, length) => {
    const rangeM = targetRangeM * Math.exp(u);
    axis.lnWeights.push(lnWeight(rangeM));
    axis.measures.push(rangeM ** 2 * length);
  });
  return axis;
}

/**
 * Visits the cell in small patches, on `panels` Gauss panels a side. A distribution function can
 * turn far more sharply with ln w than the few nodes of `cellWeights` can follow.
 */
export function visitPatches(
  scenario: Scenario,
  panels: number,
  visit: (lnWeight: number, areaM2: number) => void,
): void {
  const bothVary = scenario.cellModel !== "narrow" && isTapered(scenario);
  const count = bothVary ? panels : LONE_AXIS_FACTOR * panels;
  const angles = angleAxis(scenario, count);
  const ranges = rangeAxis(scenario, count);
  for (let ring = 0; ring < ranges.measures.length; ring++) {
    for (let ray = 0; ray < angles.measures.length; ray++) {
      const lnWeight = ranges.lnWeights[ring]! + angles.lnWeights[ray]!;
      visit(lnWeight, ranges.measures[ring]! * angles.measures[ray]!);
    }
  }
}

const HISTOGRAM = { panels: 40, binsPerUnit: 2048, reach: 6 };

/** Those patches, merged where ln w is all but equal. The bins are even in asinh(ln w). */
export function weightHistogram(scenario: Scenario): CellWeights {
  const { panels, binsPerUnit, reach } = HISTOGRAM;
  const areas = new Float64Array(2 * reach * binsPerUnit + 1);
  const moments = new Float64Array(areas.length);
  const edge = Math.sinh(reach);
  visitPatches(scenario, panels, (lnWeight, areaM2) => {
    const inside = Math.min(edge, Math.max(-edge, lnWeight));
    const bin = Math.round((reach - Math.asinh(inside)) * binsPerUnit);
    areas[bin] = areas[bin]! + areaM2;
    moments[bin] = moments[bin]! + areaM2 * inside;
  });
  const areasM2 = areas.filter((areaM2) => areaM2 > 0);
  const lnWeights = moments
    .filter((_, bin) => areas[bin]! > 0)
    .map((moment, index) => moment / areasM2[index]!);
  return { lnWeights, areasM2 };
}
