import type { Steps } from "../../math/steps.ts";
import type { Placement } from "../../survey/survey.ts";
import { LIMITS } from "./limits.ts";
import type { SiteModel } from "./site-model.ts";
import type { Places, ZoneSamples } from "./zone-samples.ts";

/** What one radar, or several together, make of a list of places. */
export interface Layer {
  /** The metric, from the radars that count there. NaN if it is too costly to find. */
  values: Float64Array;
  /** An index into `LIMITS`, or −1 where the place is covered or there is no radar. */
  limits: Int8Array;
  /** 1 where a radar that faces the place is left out for its false alarms. */
  falseAlarms: Uint8Array;
  lnMargins: Float32Array;
}

const PLACES_PER_YIELD = 128;

function emptyLayer(count: number): Layer {
  return {
    values: new Float64Array(count),
    limits: new Int8Array(count).fill(-1),
    falseAlarms: new Uint8Array(count),
    lnMargins: new Float32Array(count).fill(-Infinity),
  };
}

export function* layerOf(model: SiteModel, radar: Placement, { x, y }: Places): Steps<Layer> {
  let farthestM2 = 0;
  for (let place = 0; place < x.length; place++)
    farthestM2 = Math.max(farthestM2, (x[place]! - radar.x) ** 2 + (y[place]! - radar.y) ** 2);
  yield* model.prepare(Math.sqrt(farthestM2));

  const view = model.viewFrom(radar);
  const layer = emptyLayer(x.length);
  for (let place = 0; place < x.length; place++) {
    const { value, counts, limit, lnMargin } = view.at(x[place]!, y[place]!);
    layer.values[place] = counts ? value : 0;
    layer.limits[place] = limit ? LIMITS.indexOf(limit) : -1;
    layer.falseAlarms[place] = Number(!counts && limit !== "beam");
    layer.lnMargins[place] = lnMargin;
    if (place % PLACES_PER_YIELD === 0) yield;
  }
  return layer;
}

/** The chance that either of two independent radars sees a place. A lone small chance keeps its digits. */
export function eitherSees(one: number, other: number): number {
  return one + (1 - one) * other;
}

/** Several radars at `count` places. What limits a place is what limits the radar that comes nearest. */
export function combineLayers(layers: readonly Layer[], count: number, required: number): Layer {
  const all = emptyLayer(count);
  for (const { values, limits, falseAlarms, lnMargins } of layers) {
    for (let place = 0; place < count; place++) {
      all.values[place] = eitherSees(all.values[place]!, values[place]!);
      all.falseAlarms[place]! |= falseAlarms[place]!;
      if (lnMargins[place]! > all.lnMargins[place]!) {
        all.lnMargins[place] = lnMargins[place]!;
        all.limits[place] = limits[place]!;
      }
      if (all.values[place]! >= required) all.limits[place] = -1;
    }
  }
  return all;
}

export interface ZoneCover {
  /** The share of the zone's area or length that meets the requirement. Null with no zone, or if unknown. */
  coveredShare: number | null;
  /** The longest stretch of a line that does not. Null for an area. */
  longestGapM: number | null;
}

export const NO_COVER: ZoneCover = { coveredShare: null, longestGapM: null };

export function zoneCover(samples: ZoneSamples, values: Float64Array, required: number): ZoneCover {
  if (values.some(Number.isNaN)) return NO_COVER;
  let [covered, gap, longest] = [0, 0, 0];
  for (const value of values) {
    if (value >= required) covered++;
    gap = value >= required ? 0 : gap + 1;
    longest = Math.max(longest, gap);
  }
  if (samples.isClosed && covered > 0)
    longest = Math.max(longest, gap + values.findIndex((value) => value >= required));
  const longestGapM = samples.stepM === null ? null : longest * samples.stepM;
  return { coveredShare: covered / values.length, longestGapM };
}

/** How well some radars together cover a zone. */
export function* coverOf(
  model: SiteModel,
  radars: readonly Placement[],
  samples: ZoneSamples,
): Steps<ZoneCover> {
  const layers: Layer[] = [];
  for (const radar of radars) layers.push(yield* layerOf(model, radar, samples));
  const { values } = combineLayers(layers, samples.x.length, model.required);
  return zoneCover(samples, values, model.required);
}
