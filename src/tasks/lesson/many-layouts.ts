import { drawExponential, weibullExceededBy } from "../../core/math/random/distributions.ts";
import { createRandom, type Random } from "../../core/math/random/generator.ts";
import { evenlySpaced } from "../../core/math/spacing.ts";
import { wilsonInterval } from "../../core/math/statistics.ts";
import type { Steps } from "../../core/math/steps.ts";
import { scatterersInCell } from "../../core/radar/range-cell.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { outcomeOf, type WeightedPoint } from "../layout/outcome.ts";

const PICTURED_LAYOUTS = 16;

/** The share is recorded this often, at even steps of a logarithmic axis. */
const CHECKPOINTS = 240;

const LAYOUTS_PER_YIELD = 1000;
const FULL_TURN = 2 * Math.PI;

export interface LayoutsRequest {
  /** With a narrow cell, an isotropic antenna and no clusters. */
  scenario: Scenario;
  seed: number;
  layouts: number;
}

export interface PicturedLayout {
  /** Each one's `size` is its RCS over the Weibull scale. */
  scatterers: { bearing: number; size: number }[];
  /** The target's RCS over its mean. */
  targetSize: number;
  seen: boolean;
}

/** The share seen among the first so many layouts, with its 95% interval. */
export interface RunningShare {
  layouts: number;
  seen: number;
  low: number;
  high: number;
}

export interface ManyLayouts {
  pictured: PicturedLayout[];
  shares: RunningShare[];
}

/** A Poisson process round the cell: the gaps between neighbours are exponential. */
function drawCell(random: Random, rangeM: number, meanCount: number): WeightedPoint[] {
  const gap = () => (FULL_TURN * drawExponential(random)) / meanCount;
  const points: WeightedPoint[] = [];
  for (let bearing = gap(); bearing < FULL_TURN; bearing += gap())
    points.push({ rangeM, bearing, mark: random(), phase: FULL_TURN * random(), lnWeight: 0 });
  return points;
}

/** Trials in order, so that the first few can be pictured. Asking for more only adds to them. */
export function* manyLayouts(request: LayoutsRequest): Steps<ManyLayouts> {
  const { scenario, seed, layouts } = request;
  const meanCount = scatterersInCell(scenario);
  const steps = evenlySpaced({ min: 1, max: layouts, scale: "log" }, CHECKPOINTS);
  const checkpoints = new Set(steps.map(Math.round));
  const result: ManyLayouts = { pictured: [], shares: [] };
  let seen = 0;

  for (let count = 1; count <= layouts; count++) {
    const random = createRandom(seed, count);
    const targetSeed = Math.floor(random() * 2 ** 52);
    const points = drawCell(random, scenario.targetRangeM, meanCount);
    const outcome = outcomeOf(scenario, targetSeed, points, true);
    if (outcome.seen) seen++;
    if (count <= PICTURED_LAYOUTS) {
      result.pictured.push({
        scatterers: points.map(({ bearing, mark }) => ({
          bearing,
          size: weibullExceededBy(mark, scenario.weibullShape),
        })),
        targetSize: outcome.targetRcsM2 / scenario.targetRcsM2,
        seen: outcome.seen === true,
      });
    }
    if (checkpoints.has(count))
      result.shares.push({ layouts: count, seen, ...wilsonInterval(seen, count) });
    if (count % LAYOUTS_PER_YIELD === 0) yield;
  }
  return result;
}
