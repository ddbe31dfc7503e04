import { blockedStretch, FRESNEL_REACH, stripGain } from "../../clutter/blockers.ts";
import { memoise } from "../../math/memoise.ts";
import { visitPanel } from "../../math/quadrature.ts";
import { clamp } from "../../math/spacing.ts";
import { SPEED_OF_LIGHT } from "../../math/units.ts";
import { targetDistanceM } from "../../radar/mount.ts";
import { rangeCellWidthM } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";

export const SHADOW_KEYS = [
  "clutterWidthM",
  "clutterHeightM",
  "clutterDensityPerM2",
  "farFieldM",
  "targetRangeM",
  "radarHeightM",
  "targetHeightM",
  "carrierHz",
  "bandwidthHz",
] as const;

/** All that the law of the gain depends on. */
export type ShadowedPath = Pick<Scenario, (typeof SHADOW_KEYS)[number]>;

/** Mean numbers of blockers, by their ln |t|⁴. That of entry i is (first + i) · step. */
export interface Jumps {
  step: number;
  first: number;
  counts: Float64Array;
  /** Σ count · (ln |t|⁴)², from before the jumps were shared between neighbouring entries. */
  squares: number;
}

/** In nepers. Strips much thinner than F make small jumps, and get a finer step. */
const USUAL_STEP = 1 / 32;

/** One blocker counts as taking at most this, which is 521 dB. */
const MAX_LOSS_NEPERS = 120;

/** The tables' spacing in ln β, where β = b / 2F, and in the ln of the lateness λ / (8 Δr). */
const SPACING = { width: 0.06, lateness: 0.15 };

const PANELS = { along: 12, beside: 48, behindPerWidth: 24, maxBehind: 96 };

const TABLES_KEPT = 6000;

function visitPanels(
  from: number,
  to: number,
  panels: number,
  visit: (x: number, length: number) => void,
): void {
  const width = (to - from) / panels;
  for (let panel = 0; panel < panels; panel++)
    visitPanel(from + panel * width, from + (panel + 1) * width, visit);
}

/** The jumps of the strips at one place along a path, for ρ b ds = 1. Lengths are in units of F. */
function jumpsAcross(halfWidth: number, lateness: number): Jumps {
  const widthM = 2 * halfWidth;
  const strip = { widthM, alongM: 2, pathM: 4, wavelengthM: 1, cellM: 1 / (8 * lateness) };
  const samples: { lnGain: number; count: number }[] = [];
  const sample = (besideM: number, length: number) => {
    const lnGain = Math.max(-MAX_LOSS_NEPERS, Math.log(stripGain({ ...strip, besideM })));
    samples.push({ lnGain, count: length / halfWidth });
  };
  visitPanels(halfWidth, halfWidth + FRESNEL_REACH, PANELS.beside, sample);
  // Behind a wide strip, the gain changes fastest near the edge.
  const behind = Math.min(Math.ceil(PANELS.behindPerWidth * halfWidth), PANELS.maxBehind);
  visitPanels(0, Math.asinh(halfWidth), behind, (depth, length) => {
    sample(halfWidth - Math.sinh(depth), Math.cosh(depth) * length);
  });

  const step = Math.min(USUAL_STEP, 2 ** Math.floor(Math.log2(halfWidth / 4)));
  const places = samples.map(({ lnGain }) => lnGain / step);
  const first = Math.floor(Math.min(...places));
  const counts = new Float64Array(Math.floor(Math.max(...places)) - first + 2);
  let squares = 0;
  samples.forEach(({ lnGain, count }, index) => {
    const below = Math.floor(places[index]!);
    const share = places[index]! - below;
    counts[below - first]! += count * (1 - share);
    counts[below - first + 1]! += count * share;
    squares += count * lnGain ** 2;
  });
  return { step, first, counts, squares };
}

/** A table depends on two ratios alone, so every range and density shares it. */
const tableAt = memoise((nodes: string) => {
  const [width, lateness] = nodes.split(" ").map(Number) as [number, number];
  return jumpsAcross(Math.exp(width * SPACING.width), Math.exp(lateness * SPACING.lateness));
}, TABLES_KEPT);

/** Shares a place among three nodes by the quadratic B-spline, which is smooth and never negative. */
function visitNeighbours(place: number, visit: (node: number, share: number) => void): void {
  const nearest = Math.round(place);
  const offset = place - nearest;
  visit(nearest - 1, (0.5 - offset) ** 2 / 2);
  visit(nearest, 0.75 - offset ** 2);
  visit(nearest + 1, (0.5 + offset) ** 2 / 2);
}

/** Past these values of β, a strip's loss for each metre of its width no longer changes. */
const HALF_WIDTH = { min: 1e-9, max: 1e9 };

/** ρ b ds, summed for each node of ln β. It runs over φ, where s = d sin²φ, as F is smooth in φ. */
function blockersByWidth(path: ShadowedPath): Map<number, number> {
  const byWidth = new Map<number, number>();
  const stretch = blockedStretch(path);
  if (!stretch) return byWidth;
  const pathM = targetDistanceM(path);
  const widestM = Math.sqrt((SPEED_OF_LIGHT / path.carrierHz) * pathM) / 2;
  const angleAt = (alongM: number) => Math.asin(Math.sqrt(alongM / pathM));
  const perRadian = path.clutterDensityPerM2 * path.clutterWidthM * pathM;
  visitPanels(angleAt(stretch[0]), angleAt(stretch[1]), PANELS.along, (angle, length) => {
    const sine = Math.sin(2 * angle);
    const halfWidth = path.clutterWidthM / (2 * widestM * sine);
    const place = Math.log(clamp(halfWidth, HALF_WIDTH.min, HALF_WIDTH.max)) / SPACING.width;
    visitNeighbours(place, (node, share) => {
      byWidth.set(node, (byWidth.get(node) ?? 0) + share * perRadian * sine * length);
    });
  });
  return byWidth;
}

function sumOf(parts: { table: Jumps; weight: number }[]): Jumps {
  const first = Math.min(...parts.map(({ table }) => table.first));
  const end = Math.max(...parts.map(({ table }) => table.first + table.counts.length));
  const counts = new Float64Array(end - first);
  let squares = 0;
  for (const { table, weight } of parts) {
    const source = table.counts;
    const shift = table.first - first;
    for (let index = 0; index < source.length; index++)
      counts[shift + index]! += weight * source[index]!;
    squares += weight * table.squares;
  }
  return { step: parts[0]!.table.step, first, counts, squares };
}

/** The blockers of the target's path, in one list for each step that their tables have. */
export function pathJumps(path: ShadowedPath): Jumps[] {
  const lateness = SPEED_OF_LIGHT / path.carrierHz / (8 * rangeCellWidthM(path.bandwidthHz));
  const byStep = new Map<number, { table: Jumps; weight: number }[]>();
  for (const [width, blockers] of blockersByWidth(path)) {
    visitNeighbours(Math.log(lateness) / SPACING.lateness, (node, share) => {
      const table = tableAt(`${width} ${node}`);
      if (!byStep.has(table.step)) byStep.set(table.step, []);
      byStep.get(table.step)!.push({ table, weight: blockers * share });
    });
  }
  return [...byStep.values()].map(sumOf);
}
