import gamma from "@stdlib/math-base-special-gamma";
import { isClustered, planClusters } from "../clutter/cluster-sampler.ts";
import { shadowSampler, type ShadowSampler } from "../clutter/shadow-sampler.ts";
import { memoise } from "../math/memoise.ts";
import { bufferedRandom } from "../math/random/buffered.ts";
import { weibullExceededBy } from "../math/random/distributions.ts";
import { fillWords, nextUniform } from "../math/random/generator.ts";
import { drawPoisson } from "../math/random/poisson.ts";
import {
  fillFromTable,
  tabulateQuantile,
  type QuantileTable,
} from "../math/random/quantile-table.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { clusteredCell } from "./clustered-cell.ts";
import { inNoiseUnits } from "./crossing-cost.ts";
import { DRAWS_PER_FILL } from "./draw-echoes.ts";
import { drawnSector } from "./drawn-region.ts";
import { TARGET_RCS } from "./target-rcs.ts";
import { trialModel, type TrialModel } from "./trial-model.ts";

const SHAPES_KEPT = 8;

/** Some of the scatterers of a block of cells. The next batch overwrites it. */
export interface Scatterers {
  count: number;
  /** The cell that each stands in. */
  cells: Int32Array;
  /** Each one's echo at an RCS of the Weibull scale, before any shadow. */
  powers: Float64Array;
}

/** What a detector's cells are drawn from. Every power is in units of one look's noise. */
export interface EchoModel {
  looks: number;
  /** The target's mean echo. */
  signal: number;
  /** The square roots of the noise's power, and of each RCS over its mean or scale. */
  noiseAmplitude: QuantileTable;
  targetAmplitude: QuantileTable;
  clutterAmplitude: QuantileTable;
  targetChangesEachLook: boolean;
  shape: number;
  /** A scatterer's mean RCS over the Weibull scale. */
  meanRcs: number;
  shadows: ShadowSampler | null;
  /** A layout is a Poisson number of sources: scatterers, or tries at a cluster. */
  meanSources: number;
  /** What a scatterer's power is drawn from. Null for clusters. */
  poisson: Pick<TrialModel, "strength" | "beam"> | null;
  /** Gives each of `count` cells `mean` sources on average, and adds their number to `sources`. */
  layouts: (
    state: Int32Array,
    count: number,
    mean: number,
    sources: Int32Array,
  ) => Generator<Scatterers, void, void>;
}

const amplitudeTable = memoise(
  (shape: number) => tabulateQuantile((survival) => weibullExceededBy(survival, 2 * shape)),
  SHAPES_KEPT,
);

const targetTable = memoise(
  (model: Scenario["targetModel"]) =>
    tabulateQuantile((survival) => Math.sqrt(TARGET_RCS[model](survival))),
  SHAPES_KEPT,
);

function emptyBatch(): Scatterers {
  const cells = new Int32Array(DRAWS_PER_FILL);
  return { count: 0, cells, powers: new Float64Array(DRAWS_PER_FILL) };
}

/** One Poisson total, dealt out at random, gives each cell an independent Poisson count. */
function poissonLayouts({ strength, beam }: TrialModel): EchoModel["layouts"] {
  const batch = emptyBatch();
  const gains = new Float64Array(DRAWS_PER_FILL);

  function fill(state: Int32Array, cellCount: number, sources: Int32Array): void {
    const { count, cells, powers } = batch;
    const cellsPerWord = cellCount / 2 ** 31;
    fillWords(state, cells, count);
    fillFromTable(strength, state, powers, count);
    if (beam) fillFromTable(beam, state, gains, count);
    for (let index = 0; index < count; index++) {
      const cell = ((cells[index]! >>> 1) * cellsPerWord) | 0;
      cells[index] = cell;
      sources[cell]!++;
      // A table's line through negligible values may dip below 0.
      powers[index] = Math.abs(beam ? powers[index]! * gains[index]! : powers[index]!);
    }
  }

  return function* (state, count, mean, sources) {
    const total = drawPoisson(() => nextUniform(state), mean * count);
    for (let left = total; left > 0; left -= DRAWS_PER_FILL) {
      batch.count = Math.min(left, DRAWS_PER_FILL);
      fill(state, count, sources);
      yield batch;
    }
  };
}

function clusteredLayouts(scenario: Scenario, model: TrialModel): EchoModel["layouts"] {
  const { draw, strengthOf } = clusteredCell(scenario, model);
  const batch = emptyBatch();

  return function* (state, count, mean, sources) {
    const random = bufferedRandom(state);
    batch.count = 0;
    for (let left = drawPoisson(random, mean * count); left > 0; left--) {
      const cell = Math.floor(random() * count);
      const members = draw(random);
      sources[cell]!++;
      for (let index = 0; index < members.count; index++) {
        batch.cells[batch.count] = cell;
        batch.powers[batch.count++] = strengthOf(members, index);
        if (batch.count < DRAWS_PER_FILL) continue;
        yield batch;
        batch.count = 0;
      }
    }
    yield batch;
  };
}

export function echoModel(anyUnits: Scenario): EchoModel {
  const scenario = inNoiseUnits(anyUnits);
  const { looks, targetModel, weibullShape: shape } = scenario;
  const model = trialModel(scenario);
  const clustered = isClustered(scenario);
  return {
    looks,
    signal: scenario.thresholdRatio,
    noiseAmplitude: amplitudeTable(1),
    targetAmplitude: targetTable(targetModel),
    clutterAmplitude: amplitudeTable(shape),
    targetChangesEachLook: targetModel === "swerling2" || targetModel === "swerling4",
    shape,
    meanRcs: gamma(1 + 1 / shape),
    shadows: shadowSampler(scenario),
    meanSources: clustered
      ? planClusters(scenario, drawnSector(scenario)).meanTries
      : model.meanScatterers,
    poisson: clustered ? null : model,
    layouts: clustered ? clusteredLayouts(scenario, model) : poissonLayouts(model),
  };
}
