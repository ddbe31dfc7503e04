import type { Point } from "../../core/plan/plan.ts";
import type { Layer } from "../../core/studies/plan/layers.ts";
import { LIMITS, type Limit } from "../../core/studies/plan/limits.ts";
import type { ZoneSamples } from "../../core/studies/plan/zone-samples.ts";

export interface LimitShare {
  limit: Limit;
  /** Of the whole zone. */
  share: number;
}

/** The part of a zone that is not covered. */
export interface BlindSpots {
  /** Its causes, the largest first. */
  limits: LimitShare[];
  /** Its stretches of a line. An area has none. */
  gaps: Point[][];
}

/** A gap keeps its ends and one in so many of the samples between, which is enough to draw it. */
const SAMPLES_PER_CORNER = 10;

function gapsAlong({ x, y }: ZoneSamples, isBlind: (sample: number) => boolean): Point[][] {
  const gaps: Point[][] = [];
  for (let sample = 0; sample < x.length; sample++) {
    if (!isBlind(sample)) continue;
    const point: Point = [x[sample]!, y[sample]!];
    if (!isBlind(sample - 1)) gaps.push([point]);
    if (!isBlind(sample + 1) || sample % SAMPLES_PER_CORNER === 0) gaps.at(-1)!.push(point);
  }
  return gaps;
}

export function blindSpotsOf(
  samples: ZoneSamples,
  { values, limits }: Pick<Layer, "values" | "limits">,
  required: number,
): BlindSpots {
  const isBlind = (sample: number) => (values[sample] ?? NaN) < required;
  const shares = LIMITS.map((limit, index) => {
    const blind = limits.filter((found, sample) => found === index && isBlind(sample));
    return { limit, share: blind.length / limits.length };
  });
  return {
    limits: shares.filter(({ share }) => share > 0).sort((one, other) => other.share - one.share),
    gaps: samples.stepM === null ? [] : gapsAlong(samples, isBlind),
  };
}
