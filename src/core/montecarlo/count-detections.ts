import { castsShadows } from "../clutter/blockers.ts";
import { isClustered } from "../clutter/cluster-sampler.ts";
import { seedState } from "../math/random/generator.ts";
import { isOutOfReach } from "../radar/mount.ts";
import type { PathGainTable } from "../radar/path-gain.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { runBlock } from "./block.ts";
import { runCoherentBlock } from "./coherent-block.ts";
import { trialsPerBlock } from "./cost.ts";
import { serialBlock } from "./serial-block.ts";
import { trialModel } from "./trial-model.ts";

/** A few milliseconds of work. */
const DRAWS_PER_YIELD = 2 ** 19;

/** Each report is a message between threads, so most yields carry none. */
const YIELDS_PER_REPORT = 8;

export interface TrialRequest {
  scenario: Scenario;
  /** The whole simulation's trials, whatever share of them this request runs. */
  trials: number;
  seed: number;
  /** Stream numbers that set this simulation apart from others with the same seed. */
  streams?: readonly number[];
  /** Stands in for the power law, for the target and for every scatterer. */
  pathGain?: PathGainTable;
  /** Runs only every `of`-th block, starting from block `index`. */
  share?: { index: number; of: number };
}

export interface Tally {
  trials: number;
  detections: number;
}

/** Counts the trials with SCNR ≥ γ. It pauses every few milliseconds, at times with its tally. */
export function* countDetections(request: TrialRequest): Generator<Tally | undefined, Tally, void> {
  const { scenario, trials, seed, streams = [], share = { index: 0, of: 1 } } = request;
  if (isOutOfReach(scenario)) return { trials: share.index === 0 ? trials : 0, detections: 0 };
  const model = trialModel(scenario, request.pathGain);
  const runPoisson = scenario.clutterSum === "coherent" ? runCoherentBlock : runBlock;
  const isSerial = isClustered(scenario) || castsShadows(scenario);
  const run = isSerial ? serialBlock(scenario, model) : runPoisson;
  const blockTrials = trialsPerBlock(scenario);
  const margins = new Float64Array(blockTrials);
  const tally = { trials: 0, detections: 0 };
  let draws = 0;
  let yieldsUntilReport = 0;

  for (let block = share.index; block * blockTrials < trials; block += share.of) {
    const size = Math.min(blockTrials, trials - block * blockTrials);
    const layers = run(model, seedState(seed, ...streams, block), margins.subarray(0, size));
    let layer = layers.next();
    for (; !layer.done; layer = layers.next()) {
      draws += layer.value;
      if (draws < DRAWS_PER_YIELD) continue;
      draws = 0;
      yieldsUntilReport--;
      yield;
    }
    tally.trials += size;
    tally.detections += layer.value;
    if (yieldsUntilReport <= 0) {
      yieldsUntilReport = YIELDS_PER_REPORT;
      yield { ...tally };
    }
  }
  return tally;
}
