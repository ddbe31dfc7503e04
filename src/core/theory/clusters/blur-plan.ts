import type { Rule } from "../../math/quadrature.ts";
import { addPanels } from "./panels.ts";

/** A bell-shaped kernel along one axis. */
export interface Bell {
  deviation: number;
  /** It is negligible further than this from its centre. */
  reach: number;
  /** The widest panel that can follow the blurred result. */
  resolution: number;
}

/** The nodes of ∫ F(∫ g(x) bell(x, y) dx) dy. Each centre y has its own run of the sources x. */
export interface BlurPlan {
  centres: Rule;
  sources: Rule;
  firsts: number[];
  ends: number[];
}

/** In deviations: blurring hardly changes a panel wider than this. */
const BROAD_PANEL = 8;
/** In deviations: the widest panel that integrates the bell. */
const BELL_PANEL = 4;

/** The three-point Gauss–Hermite rule, in deviations, with the bell taken out of its weights. */
const HERMITE = [-Math.sqrt(3), 0, Math.sqrt(3)].map((z) => ({
  z,
  length: (z === 0 ? 2 / 3 : 1 / 6) * Math.sqrt(2 * Math.PI) * Math.exp((z * z) / 2),
}));

type Stretch = [from: number, to: number];

/** Where the blur shows: within `reach` of either end, or of a narrow panel. */
function sharpStretches(edges: number[], deviation: number, reach: number): Stretch[] {
  const stretches: Stretch[] = [];
  const add = (from: number, to: number) => {
    const last = stretches.at(-1);
    if (last && from - reach <= last[1]) last[1] = to + reach;
    else stretches.push([from - reach, to + reach]);
  };
  add(edges[0]!, edges[0]!);
  for (let edge = 1; edge < edges.length; edge++) {
    if (edges[edge]! - edges[edge - 1]! < BROAD_PANEL * deviation)
      add(edges[edge - 1]!, edges[edge]!);
  }
  add(edges.at(-1)!, edges.at(-1)!);
  return stretches;
}

/** The nodes of the parts of the panels that lie in a stretch. */
function addWithin(rule: Rule, edges: number[], [from, to]: Stretch, widest?: number): void {
  for (let edge = 1; edge < edges.length && edges[edge - 1]! < to; edge++) {
    if (edges[edge]! > from)
      addPanels(rule, Math.max(from, edges[edge - 1]!), Math.min(to, edges[edge]!), widest);
  }
}

/**
 * Plans the blurring of a function that is smooth between `edges` and 0 outside them, for centres
 * from 0 to `limit`. The count of nodes does not depend on how the bell compares with the panels.
 */
export function planBlur(edges: number[], bell: Bell, limit: number): BlurPlan {
  const { deviation, reach, resolution } = bell;
  const centres: Rule = { points: [], weights: [] };
  const sources: Rule = { points: [], weights: [] };
  const firsts: number[] = [];
  const ends: number[] = [];

  function addSharp([from, to]: Stretch): void {
    let first = sources.points.length;
    let end = first;
    addWithin(sources, edges, [from - reach, to + reach], BELL_PANEL * deviation);
    addPanels(centres, Math.max(0, from), Math.min(limit, to), resolution);
    const { points } = sources;
    for (const centre of centres.points.slice(firsts.length)) {
      while (first < points.length && points[first]! < centre - reach) first++;
      while (end < points.length && points[end]! <= centre + reach) end++;
      firsts.push(first);
      ends.push(end);
    }
  }

  function addSmooth(stretch: Stretch): void {
    addWithin(centres, edges, stretch);
    for (const centre of centres.points.slice(firsts.length)) {
      firsts.push(sources.points.length);
      for (const { z, length } of HERMITE) {
        sources.points.push(centre + z * deviation);
        sources.weights.push(length * deviation);
      }
      ends.push(sources.points.length);
    }
  }

  sharpStretches(edges, deviation, reach).forEach((stretch, index, all) => {
    if (index > 0) addSmooth([all[index - 1]![1], stretch[0]]);
    addSharp(stretch);
  });
  return { centres, sources, firsts, ends };
}

/** In deviations. A larger cluster hides the target from further off, and with a sharper rim. */
export function clusterBell(clusterSize: number): Omit<Bell, "deviation"> {
  const lnSize = Math.log1p(clusterSize);
  return { reach: Math.sqrt(2 * (12 + lnSize)), resolution: 4.5 / Math.sqrt(1 + lnSize / 2) };
}
