import { isClustered } from "../clutter/cluster-sampler.ts";
import { shadowSampler } from "../clutter/shadow-sampler.ts";
import { bufferedRandom } from "../math/random/buffered.ts";
import type { Random } from "../math/random/generator.ts";
import { drawPoisson } from "../math/random/poisson.ts";
import { lookUp } from "../math/random/quantile-table.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { MAX_LAYER_DRAWS, type runBlock } from "./block.ts";
import { clusteredCell } from "./clustered-cell.ts";
import { CLUSTER_DRAW_COST, drawsPerShadow } from "./cost.ts";
import { PHASES, SINES } from "./coherent-block.ts";
import type { TrialModel } from "./trial-model.ts";

/** A cell holds a Poisson number of these: lone scatterers, or tries at a cluster. */
interface Sources {
  mean: number;
  /** Draws one, tells `add` the strength of each of its scatterers, and returns their number. */
  draw: (random: Random, add: (strength: number, random: Random) => void) => number;
}

function loneSources({ meanScatterers, strength, beam }: TrialModel): Sources {
  return {
    mean: meanScatterers,
    draw(random, add) {
      const gain = beam ? lookUp(beam, random()) : 1;
      // A table's line through negligible values may dip below 0.
      add(Math.abs(gain * lookUp(strength, random())), random);
      return 1;
    },
  };
}

function clusterSources(scenario: Scenario, model: TrialModel): Sources {
  const { meanTries, draw, strengthOf } = clusteredCell(scenario, model);
  return {
    mean: meanTries,
    draw(random, add) {
      const members = draw(random);
      for (let index = 0; index < members.count; index++) add(strengthOf(members, index), random);
      return members.count;
    },
  };
}

/** Like `runBlock` and `runCoherentBlock`, for clusters or shadows. Trials run one after another. */
export function serialBlock(scenario: Scenario, model: TrialModel): typeof runBlock {
  const sources = isClustered(scenario) ? clusterSources(scenario, model) : loneSources(model);
  const drawGain = shadowSampler(scenario)?.drawGain ?? (() => 1);
  const shadowDraws = drawsPerShadow(scenario);
  const coherent = scenario.clutterSum === "coherent";
  const sum = { power: 0, real: 0, imaginary: 0 };

  function addEcho(strength: number, random: Random): void {
    const echo = strength * drawGain(random) * Math.abs(lookUp(model.clutterRcs, random()));
    if (coherent) {
      const phase = (random() * PHASES) | 0;
      sum.real += Math.sqrt(echo) * SINES[phase + PHASES / 4]!;
      sum.imaginary += Math.sqrt(echo) * SINES[phase]!;
    } else sum.power += echo;
  }

  return function* ({ targetRcs, noise }, state, { length: trials }) {
    const random = bufferedRandom(state);
    let seen = 0;
    let draws = 0;
    for (let trial = 0; trial < trials; trial++) {
      const margin = lookUp(targetRcs, random()) * drawGain(random) - noise;
      sum.power = sum.real = sum.imaginary = 0;
      draws += shadowDraws;
      // Powers only grow, so a trial ends once they pass its margin. Waves leave `power` at 0.
      for (let left = drawPoisson(random, sources.mean); left > 0 && sum.power <= margin; left--) {
        const scatterers = sources.draw(random, addEcho);
        draws += CLUSTER_DRAW_COST + (CLUSTER_DRAW_COST + shadowDraws) * scatterers;
        if (draws < MAX_LAYER_DRAWS) continue;
        // Another block of this model never runs meanwhile, so `sum` is safe.
        yield draws;
        draws = 0;
      }
      if (sum.power + sum.real ** 2 + sum.imaginary ** 2 <= margin) seen++;
    }
    yield draws + trials;
    return seen;
  };
}
