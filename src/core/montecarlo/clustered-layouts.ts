import { planClusters } from "../clutter/cluster-sampler.ts";
import { shadowSampler } from "../clutter/shadow-sampler.ts";
import { bufferedRandom } from "../math/random/buffered.ts";
import { seedState } from "../math/random/generator.ts";
import { drawPoisson } from "../math/random/poisson.ts";
import type { Steps } from "../math/steps.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { clusteredCell } from "./clustered-cell.ts";
import { CLUSTER_DRAW_COST, drawsPerShadow } from "./cost.ts";
import { drawnSector, scatterersDrawn } from "./drawn-region.ts";
import { trialModel } from "./trial-model.ts";

/** A few milliseconds of work. */
const DRAWS_PER_YIELD = 2 ** 19;

interface SumRequest {
  scenario: Scenario;
  layouts: number;
  seed: number;
  /** What a scatterer of strength ν w adds. It is never negative. */
  term: (strength: number) => number;
  /** A layout is left unfinished once its sum passes this. */
  limit: number;
}

/** A sum over the cell's scatterers, for each of many clustered layouts. No RCS is drawn. */
export function* clusteredSums(request: SumRequest): Steps<Float64Array> {
  const { scenario, layouts, seed, term, limit } = request;
  const { meanTries, draw, strengthOf } = clusteredCell(scenario, trialModel(scenario));
  const random = bufferedRandom(seedState(seed));
  const sums = new Float64Array(layouts);
  let draws = 0;
  for (let layout = 0; layout < layouts; layout++) {
    let sum = 0;
    for (let left = drawPoisson(random, meanTries); left > 0 && sum <= limit; left--) {
      const members = draw(random);
      for (let index = 0; index < members.count; index++) sum += term(strengthOf(members, index));
      draws += CLUSTER_DRAW_COST * (1 + members.count);
      if (draws < DRAWS_PER_YIELD) continue;
      draws = 0;
      yield;
    }
    sums[layout] = sum;
  }
  return sums;
}

/** Clusters drawn one by one, of which a layout is a Poisson number. */
export interface ClusterSample {
  /** ν w g for every member in the cell, one cluster after another. */
  strengths: number[];
  /** Where each cluster begins in `strengths`, and lastly where they all end. */
  starts: number[];
  /** The mean number of clusters in a layout that each of these stands for. */
  countEach: number;
}

export function* sampleClusters(
  scenario: Scenario,
  seed: number,
  draws: number,
): Steps<ClusterSample> {
  const { meanTries, draw, strengthOf } = clusteredCell(scenario, trialModel(scenario));
  const { drawsPerScatterer } = planClusters(scenario, drawnSector(scenario));
  const drawGain = shadowSampler(scenario)?.drawGain ?? (() => 1);
  const drawsEach = drawsPerScatterer + drawsPerShadow(scenario) / CLUSTER_DRAW_COST;
  const drawsPerTry = Math.max(1, (drawsEach * scatterersDrawn(scenario)) / meanTries || 1);
  const tries = Math.ceil(draws / (CLUSTER_DRAW_COST * drawsPerTry));
  const triesPerYield = Math.ceil((tries * DRAWS_PER_YIELD) / draws);
  const random = bufferedRandom(seedState(seed));
  const strengths: number[] = [];
  const starts = [0];
  for (let done = 0; done < tries; done++) {
    const members = draw(random);
    for (let index = 0; index < members.count; index++) {
      strengths.push(strengthOf(members, index) * drawGain(random));
    }
    if (members.count > 0) starts.push(strengths.length);
    if (done % triesPerYield === 0) yield;
  }
  return { strengths, starts, countEach: meanTries / tries };
}
