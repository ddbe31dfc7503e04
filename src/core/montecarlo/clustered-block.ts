import type { ClusterMembers } from "../clutter/cluster-members.ts";
import { bufferedRandom } from "../math/random/buffered.ts";
import type { Random } from "../math/random/generator.ts";
import { drawPoisson } from "../math/random/poisson.ts";
import { lookUp } from "../math/random/quantile-table.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { MAX_LAYER_DRAWS, type runBlock } from "./block.ts";
import { clusteredCell } from "./clustered-cell.ts";
import { CLUSTER_DRAW_COST } from "./cost.ts";
import { PHASES, SINES } from "./coherent-block.ts";
import type { TrialModel } from "./trial-model.ts";

/** Like `runBlock` and `runCoherentBlock`, for a Thomas process. Trials run one after another. */
export function clusteredBlock(scenario: Scenario, model: TrialModel): typeof runBlock {
  const { meanTries, draw, strengthOf } = clusteredCell(scenario, model);
  const coherent = scenario.clutterSum === "coherent";
  const sum = { power: 0, real: 0, imaginary: 0 };

  function addEchoes(members: ClusterMembers, random: Random): void {
    for (let index = 0; index < members.count; index++) {
      const echo = strengthOf(members, index) * Math.abs(lookUp(model.clutterRcs, random()));
      if (coherent) {
        const phase = (random() * PHASES) | 0;
        sum.real += Math.sqrt(echo) * SINES[phase + PHASES / 4]!;
        sum.imaginary += Math.sqrt(echo) * SINES[phase]!;
      } else sum.power += echo;
    }
  }

  return function* ({ targetRcs, noise }, state, { length: trials }) {
    const random = bufferedRandom(state);
    let seen = 0;
    let draws = 0;
    for (let trial = 0; trial < trials; trial++) {
      const margin = lookUp(targetRcs, random()) - noise;
      sum.power = sum.real = sum.imaginary = 0;
      // Powers only grow, so a trial ends once they pass its margin. Waves leave `power` at 0.
      for (let left = drawPoisson(random, meanTries); left > 0 && sum.power <= margin; left--) {
        const members = draw(random);
        addEchoes(members, random);
        draws += CLUSTER_DRAW_COST * (1 + members.count);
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
