import type { Warning } from "../../errors.ts";
import type { Steps } from "../../math/steps.ts";
import type { Placement } from "../../survey/survey.ts";
import { coverOf, eitherSees, NO_COVER, type ZoneCover } from "./layers.ts";
import type { PlanRequest } from "./request.ts";
import { createSiteModel, type Sight } from "./site-model.ts";
import { planWarnings, VALUE_UNKNOWN } from "./warnings.ts";
import { ZONE_SAMPLES, zoneSamples } from "./zone-samples.ts";

/** A value is null if it is too costly to find. */
export interface PlaceResult {
  /** 1 − Π (1 − P) over all the radars, whatever their false alarms. */
  value: number | null;
  byRadar: (number | null)[];
  /** Each radar's, with no target there. They are null for P_DC. */
  falseAlarmRates: (number | null)[];
}

export interface PlanResult extends ZoneCover {
  radars: Placement[];
  places: PlaceResult[];
  warnings: Warning[];
}

const orNull = (value: number) => (Number.isNaN(value) ? null : value);

function* placeResults(request: PlanRequest): Steps<PlaceResult[]> {
  const { radars, places } = request.plan;
  if (places.length === 0) return [];
  const model = createSiteModel(request, "exact");
  const sights = places.map((): Sight[] => []);
  for (const radar of radars) {
    const view = model.viewFrom(radar);
    for (const [place, [x, y]] of places.entries()) {
      sights[place]!.push(view.at(x, y));
      yield;
    }
  }
  return sights.map((byRadar) => ({
    value: orNull(byRadar.reduce((seen, { value }) => eitherSees(seen, value), 0)),
    byRadar: byRadar.map(({ value }) => orNull(value)),
    falseAlarmRates: byRadar.map(({ falseAlarmRate }) => falseAlarmRate),
  }));
}

/** Ours: what a plan's radars see of its zone and of its places. */
export function* planResult(request: PlanRequest): Steps<PlanResult> {
  const { radars, zone } = request.plan;
  const places = yield* placeResults(request);
  const cover = zone
    ? yield* coverOf(createSiteModel(request), radars, zoneSamples(zone, ZONE_SAMPLES))
    : NO_COVER;
  const hasGaps =
    (zone !== null && cover.coveredShare === null) || places.some(({ value }) => value === null);
  const warnings = [...planWarnings(request), ...(hasGaps ? [VALUE_UNKNOWN] : [])];
  return { radars: [...radars], ...cover, places, warnings };
}
