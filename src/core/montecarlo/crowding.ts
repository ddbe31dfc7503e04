import { bisectRight, cumsum, sum } from "d3-array";
import { bufferedRandom } from "../math/random/buffered.ts";
import { lookUp, type QuantileTable } from "../math/random/quantile-table.ts";
import type { EchoModel, Scatterers } from "./echo-model.ts";

/** Layouts are drawn with this many deviations more sources than is true, in turn. */
export const CROWDINGS = [0, 1, 2.5, 4.5];

/** Several to each bin of a table. */
const NODES = 8192;

/** Where fewer scatterers than this are bright, finding them would cost more than it saves. */
const MIN_BRIGHT_SHARE = 0.01;

/** Draws layouts with too many sources, and tells how much likelier that has made each. */
export interface Crowding {
  layouts: (way: number) => Iterable<Scatterers>;
  /** For a cell just drawn: the mean of every way's density, over the true one. */
  ratio: (cell: number) => number;
}

function nodesOf(table: QuantileTable | null): Float64Array {
  const at = (node: number) => (table ? Math.abs(lookUp(table, (node + 0.5) / NODES)) : 1);
  return Float64Array.from({ length: NODES }, (_, node) => at(node)).sort();
}

/** A scatterer's brightness is its power over `full`, up to 1. `share` is the mean brightness. */
function brightness({ strength, beam }: NonNullable<EchoModel["poisson"]>) {
  const [strengths, gains] = [nodesOf(strength), nodesOf(beam)];
  const typical = (values: Float64Array) => {
    const total = sum(values);
    return sum(values, (value) => value * (value / total));
  };
  const full = typical(strengths) * typical(gains);
  const gainsUpTo = cumsum(gains);
  const total = sum(strengths, (each) => {
    const dim = bisectRight(gains, full / each);
    return NODES - dim + (each / full) * (gainsUpTo[dim - 1] ?? 0);
  });
  return { full, share: total / NODES ** 2 };
}

/** How many sources each way adds to a mean of `usual`. */
function extras(usual: number): number[] {
  return CROWDINGS.map((deviations) => (usual > 0 ? deviations * (Math.sqrt(usual) + 0.5) : 0));
}

/** Adds sources of every kind alike. */
function evenCrowding(model: EchoModel, state: Int32Array, count: number): Crowding {
  const { meanSources } = model;
  const added = extras(meanSources);
  const lnGains = added.map(
    (extra) => extra && Math.log(meanSources + extra) - Math.log(meanSources),
  );
  const sources = new Int32Array(count);
  const ratios: number[] = [];
  const ratioAt = (held: number) =>
    sum(added, (extra, way) => Math.exp(held * lnGains[way]! - extra)) / added.length;
  return {
    layouts: (way) => model.layouts(state, count, meanSources + added[way]!, sources.fill(0)),
    ratio: (cell) => (ratios[sources[cell]!] ??= ratioAt(sources[cell]!)),
  };
}

/** Adds scatterers in proportion to their brightness, since the faint ones raise no alarm. */
function brightCrowding(
  model: EchoModel,
  state: Int32Array,
  count: number,
  { full, share }: ReturnType<typeof brightness>,
): Crowding {
  const { meanSources } = model;
  const added = extras(meanSources * share);
  const boosts = added.map((extra) => extra / (meanSources * share));
  const ways = added.length;
  const lnRatios = new Float64Array(ways * count);
  const sources = new Int32Array(count);
  const random = bufferedRandom(state);

  function thinned(batch: Scatterers): Scatterers {
    const { cells, powers } = batch;
    let kept = 0;
    for (let index = 0; index < batch.count; index++) {
      cells[kept] = cells[index]!;
      powers[kept] = powers[index]!;
      kept += Number(random() * full < powers[index]!);
    }
    return { count: kept, cells, powers };
  }

  function noted(batch: Scatterers): Scatterers {
    for (let index = 0; index < batch.count; index++) {
      const bright = Math.min(1, batch.powers[index]! / full);
      const first = ways * batch.cells[index]!;
      for (let way = 1; way < ways; way++)
        lnRatios[first + way]! += Math.log(1 + boosts[way]! * bright);
    }
    return batch;
  }

  return {
    *layouts(way) {
      lnRatios.fill(0);
      for (const batch of model.layouts(state, count, meanSources, sources)) yield noted(batch);
      for (const batch of model.layouts(state, count, added[way]! / share, sources)) {
        yield noted(thinned(batch));
      }
    },
    ratio(cell) {
      let total = 1;
      for (let way = 1; way < ways; way++)
        total += Math.exp(lnRatios[ways * cell + way]! - added[way]!);
      return total / ways;
    },
  };
}

/** For blocks of `count` cells. */
export function crowding(model: EchoModel, state: Int32Array, count: number): Crowding {
  const bright = model.poisson && model.meanSources > 0 ? brightness(model.poisson) : null;
  return bright && bright.share >= MIN_BRIGHT_SHARE
    ? brightCrowding(model, state, count, bright)
    : evenCrowding(model, state, count);
}
