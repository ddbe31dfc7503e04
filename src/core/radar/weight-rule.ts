import { gaussRule, visitPanel, type Rule } from "../math/quadrature.ts";

/** How finely to cut a coordinate, such as range or angle, along which ln w changes. */
export interface Panelling {
  /** How far ln w may move within one panel. */
  nepers: number;
  /** Outside these values of ln w, a scatterer is too faint or too bright for its weight to matter. */
  faintest: number;
  brightest: number;
  /** Limits on a panel's length. ln w is unbounded at a null, so halving has to stop somewhere. */
  shortest: number;
  longest: number;
}

type LnWeight = (x: number) => number;

function isResolved(start: number, middle: number, end: number, panelling: Panelling): boolean {
  return (
    Math.abs(middle - start) + Math.abs(end - middle) <= panelling.nepers ||
    Math.max(start, middle, end) < panelling.faintest ||
    Math.min(start, middle, end) > panelling.brightest
  );
}

/** Visits quadrature nodes in order from `from` to `to`, closer together where ln w moves faster. */
export function visitNodes(
  lnWeight: LnWeight,
  from: number,
  to: number,
  panelling: Panelling,
  visit: (x: number, length: number) => void,
): void {
  const direction = Math.sign(to - from);
  let length = panelling.longest;
  for (let start = from; start !== to;) {
    const left = Math.abs(to - start);
    const atStart = lnWeight(start);
    const along = (distance: number) => lnWeight(start + direction * distance);
    length = Math.min(2 * length, panelling.longest, left);
    while (
      length > panelling.shortest &&
      !isResolved(atStart, along(length / 2), along(length), panelling)
    )
      length /= 2;
    const end = length >= left * (1 - 1e-9) ? to : start + direction * length;
    visitPanel(start, end, visit);
    start = end;
  }
}

/** Six points to two nepers integrate 1 − J, of any Weibull shape, to better than 1e-6. */
const BIN_NEPERS = 2;
const POINTS_PER_BIN = 6;

/**
 * Gathers a rule over ln w, and then shortens it: the nodes in each narrow bin of ln w give way to
 * a few Gauss points. Bins double in width beyond `faintest` and `brightest`.
 */
export function weightBins(faintest: number, brightest: number) {
  const bins = new Map<number, Rule>();
  const binOf = (lnWeight: number) => {
    const inside = Math.min(brightest, Math.max(faintest, lnWeight));
    const beyond = lnWeight - inside;
    const doublings = beyond === 0 ? 0 : Math.sign(beyond) * Math.log2(1 + Math.abs(beyond) / 8);
    return Math.floor(inside / BIN_NEPERS + doublings);
  };

  return {
    add(lnWeight: number, size: number): void {
      if (lnWeight === -Infinity) return;
      const index = binOf(lnWeight);
      let bin = bins.get(index);
      if (!bin) bins.set(index, (bin = { points: [], weights: [] }));
      bin.points.push(lnWeight);
      bin.weights.push(size);
    },

    /** Its points are values of ln w, brightest first. */
    shortened(): Rule {
      const nodes: { point: number; weight: number }[] = [];
      for (const bin of bins.values()) {
        const { points, weights } = gaussRule(bin, POINTS_PER_BIN);
        for (let index = 0; index < points.length; index++)
          if (weights[index]! > 0) nodes.push({ point: points[index]!, weight: weights[index]! });
      }
      nodes.sort((one, other) => other.point - one.point);
      return {
        points: nodes.map(({ point }) => point),
        weights: nodes.map(({ weight }) => weight),
      };
    },
  };
}
