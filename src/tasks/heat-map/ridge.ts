import { maxIndex, range } from "d3-array";
import { fractionAt } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { optimumBandwidthHz } from "../../core/theory/optimum-bandwidth.ts";
import { optimumCost } from "../../core/studies/coverage/cost.ts";
import type { Place, ProbabilityGrid } from "./grid.ts";
import { isAccepted, scenarioAt, type MapRequest } from "./request.ts";

const MAX_POINTS = 50;

/** A peak must stand this far above both ends, as a share of itself, or it may be rounding error. */
const MIN_RISE = 1e-6;

/** How far along evenly spaced values their peak is, by a parabola through the highest three. */
export function peakOf(values: readonly number[]): number | null {
  const top = maxIndex(values);
  const peak = values[top]!;
  if (peak <= 0 || Math.max(values[0]!, values.at(-1)!) > peak * (1 - MIN_RISE)) return null;
  const [before, after] = [values[top - 1]!, values[top + 1]!];
  return (top + (after - before) / (2 * (2 * peak - before - after))) / (values.length - 1);
}

/**
 * Theorem 2's ridge: the best bandwidth along the other axis, broken where there is none. It may
 * run off the map. It is empty unless the map is of P_DC and bandwidth is an axis.
 */
export function* ridgeSteps(
  request: MapRequest,
  { size, values }: ProbabilityGrid,
): Steps<Place[][]> {
  const isAcross = request.x.key === "bandwidthHz";
  const band = isAcross ? request.x : request.y;
  if (band.key !== "bandwidthHz" || request.scenario.metric !== "pdc") return [];
  const placeAt = (onBand: number, along: number): Place =>
    isAcross ? [onBand, along] : [along, onBand];

  function bestOnLine(line: number): number | null {
    const scenario = scenarioAt(request, placeAt(0, line / (size - 1)));
    if (!isAccepted(scenario)) return null;
    // A slow search would cost more than the map, which holds the same peak.
    if (optimumCost(scenario) === "slow-search")
      return peakOf(
        range(size).map((at) => values[isAcross ? line * size + at : at * size + line]!),
      );
    const best = optimumBandwidthHz(scenario);
    return best === null ? null : fractionAt(band.span, best);
  }

  const count = Math.min(size, MAX_POINTS);
  const lines: Place[][] = [[]];
  for (let step = 0; step < count; step++) {
    const line = Math.round((step * (size - 1)) / (count - 1));
    const best = bestOnLine(line);
    if (best === null || !Number.isFinite(best)) lines.push([]);
    else lines.at(-1)!.push(placeAt(best, line / (size - 1)));
    yield;
  }
  return lines.filter((line) => line.length > 1);
}
