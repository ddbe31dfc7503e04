import type { ClusterMembers } from "../clutter/cluster-members.ts";
import { clusterSampler, type ClusterSampler } from "../clutter/cluster-sampler.ts";
import { lookUp } from "../math/random/quantile-table.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { drawnSector } from "./drawn-region.ts";
import type { TrialModel } from "./trial-model.ts";

export interface ClusteredCell extends ClusterSampler {
  /** ν w, for one of the members just drawn. */
  strengthOf: (members: ClusterMembers, index: number) => number;
}

export function clusteredCell(scenario: Scenario, { strength, beam }: TrialModel): ClusteredCell {
  const sector = drawnSector(scenario);
  const { innerM, outerM, halfAngle } = sector;
  const spanM2 = (outerM - innerM) * (outerM + innerM);

  function strengthOf({ rangesM, bearings }: ClusterMembers, index: number): number {
    const rangeM = rangesM[index]!;
    const nearerShare = Math.abs(((rangeM - innerM) * (rangeM + innerM)) / spanM2);
    const gain = beam ? lookUp(beam, Math.abs(bearings[index]!) / halfAngle) : 1;
    // A table's line through negligible values may dip below 0.
    return Math.abs(lookUp(strength, nearerShare) * gain);
  }

  return { ...clusterSampler(scenario, sector), strengthOf };
}
