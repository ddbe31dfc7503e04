import { memoise } from "../../math/memoise.ts";
import { clamp } from "../../math/spacing.ts";
import { runToEnd, type Steps } from "../../math/steps.ts";
import { nearestEchoM } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { detectionCost } from "../detection/detection-cost.ts";
import { thresholdRule } from "../detection/detection.ts";

/** The table's ranges for each doubling, by what one threshold costs. */
const NODES_PER_OCTAVE = { quick: 8, slow: 4, simulated: 2 };

/** The τ of a fixed detector in this Poisson clutter, at a range. NaN if it cannot be resolved. */
export function* fixedThreshold(poisson: Scenario, targetRangeM: number): Steps<number> {
  const rule = yield* thresholdRule({ ...poisson, maxRangeM: null, targetRangeM });
  return rule?.kind === "fixed" ? rule.threshold : NaN;
}

/** A threshold does not depend on where a radar stands, so a drag need not find it again. */
const knownNodes = memoise<string, Map<number, number>>(() => new Map(), 4);

/** `fixedThreshold`, by straight lines on log-log axes. */
export function thresholdTable(poisson: Scenario) {
  const lnThresholds = knownNodes(JSON.stringify({ ...poisson, targetRangeM: null }));
  const nearestM = nearestEchoM(poisson);
  const perOctave = NODES_PER_OCTAVE[detectionCost(poisson)];
  const positionOf = (rangeM: number) => Math.max(0, perOctave * Math.log2(rangeM / nearestM));

  function* find(node: number): Steps<number> {
    const lnThreshold = Math.log(
      yield* fixedThreshold(poisson, nearestM * 2 ** (node / perOctave)),
    );
    lnThresholds.set(node, lnThreshold);
    return lnThreshold;
  }
  const atNode = (node: number) => lnThresholds.get(node) ?? runToEnd(find(node));

  return {
    at(rangeM: number): number {
      const position = positionOf(rangeM);
      const node = Math.floor(position);
      const below = atNode(node);
      return Math.exp(below + (position - node) * (atNode(node + 1) - below));
    },
    *prepare(farthestM: number): Steps<void> {
      const last = positionOf(clamp(farthestM, nearestM, poisson.maxRangeM ?? Infinity)) + 1;
      for (let node = 0; node <= last; node++) {
        if (lnThresholds.has(node)) continue;
        yield* find(node);
        yield;
      }
    },
  };
}
