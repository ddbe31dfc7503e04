import type { Steps } from "../../math/steps.ts";
import type { Placement, Point } from "../../plan/plan.ts";
import type { PlanRequest } from "./request.ts";
import { createSiteModel, type SiteModel } from "./site-model.ts";

/** A radar that the search has tried, and what it sees of the grid. */
export interface Candidate {
  radar: Placement;
  /**
   * At each place, ln(1 − P) / ln(1 − required), up to 1. Strengths add as values combine, and a
   * place is covered where they reach 1.
   */
  strength: Float32Array;
  /** The places at which the strength is not 0. */
  seen: Uint32Array;
}

/** The places of the zone on which the search judges radars. */
export interface SearchGrid {
  places: Point[];
  /** The work so far, in rough microseconds. It is counted, not timed, so that a seed repeats. */
  work: number;
  look(radar: Placement): Steps<Candidate>;
  lookAll(radars: readonly Placement[]): Steps<Candidate[]>;
  /** What a radar would see if it could turn to face every place. */
  lookAround(position: Point): Steps<Candidate>;
}

/** A hundred radars this weak would cover nothing. */
const MIN_STRENGTH = 0.002;
const PLACES_PER_STEP = 128;
const WORK_OUT_OF_RANGE = 0.03;
/** Scatterers out of range cost little, but something. */
const MIN_PART_SET_UP = 0.1;

/** The rough work of setting up one radar, and of one place in its range. */
export function workOfLooking({ scenario, plan, survey }: PlanRequest) {
  const count = survey?.x.length ?? 0;
  const castsShadows = scenario.clutterWidthM > 0 || survey?.widthM !== undefined;
  // A longer wave has a wider Fresnel zone, with more blockers in it.
  const perShadow = 15 * Math.max(1, (24e9 / scenario.carrierHz) ** 0.3);
  const perScatterer = castsShadows ? perShadow : 2;
  return {
    perRadar: 50 + 2 * plan.walls.length + perScatterer * count,
    perPlace: 1 + (perScatterer * Math.log10(1 + count)) / 3,
  };
}

/** The site as the plan's radars see it, and as radars that could face any way would. */
export interface SearchSite {
  request: PlanRequest;
  model: SiteModel;
  turningModel: SiteModel;
}

export function searchSiteOf(request: PlanRequest): SearchSite {
  const scenario = { ...request.scenario, scanSectorDeg: 360 };
  const turningModel = createSiteModel({ ...request, scenario });
  return { request, model: createSiteModel(request), turningModel };
}

export function createSearchGrid(site: SearchSite, places: Point[]): SearchGrid {
  const { request, model, turningModel } = site;
  const { scenario } = request;
  const { required } = model;
  const { perRadar, perPlace } = workOfLooking(request);
  const maxRangeSquared = (scenario.maxRangeM ?? Infinity) ** 2;
  const known = new WeakMap<Placement, Candidate>();

  function* lookWith({ viewFrom }: SiteModel, radar: Placement): Steps<Candidate> {
    const view = viewFrom(radar);
    const strength = new Float32Array(places.length);
    const seen: number[] = [];
    let inRange = 0;
    for (let index = 0; index < places.length; index++) {
      const [x, y] = places[index]!;
      if ((x - radar.x) ** 2 + (y - radar.y) ** 2 > maxRangeSquared) continue;
      if (++inRange % PLACES_PER_STEP === 0) yield;
      const { value, counts } = view.at(x, y);
      const found = value >= required ? 1 : Math.log1p(-value) / Math.log1p(-required);
      if (!(counts && found >= MIN_STRENGTH)) continue;
      strength[index] = found;
      seen.push(index);
    }
    const partSetUp = Math.max(MIN_PART_SET_UP, inRange / places.length);
    grid.work += partSetUp * perRadar + perPlace * inRange + WORK_OUT_OF_RANGE * places.length;
    yield;
    return { radar, strength, seen: Uint32Array.from(seen) };
  }

  const grid: SearchGrid = {
    places,
    work: 0,
    *look(radar) {
      const candidate = known.get(radar) ?? (yield* lookWith(model, radar));
      known.set(radar, candidate);
      return candidate;
    },
    *lookAll(radars) {
      const found: Candidate[] = [];
      for (const radar of radars) found.push(yield* grid.look(radar));
      return found;
    },
    lookAround: ([x, y]) => lookWith(turningModel, { x, y, headingDeg: 0 }),
  };
  return grid;
}
