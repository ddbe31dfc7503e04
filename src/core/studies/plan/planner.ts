import { extent } from "d3-array";
import { ClutterscopeError } from "../../errors.ts";
import { createRandom } from "../../math/random/generator.ts";
import { clamp } from "../../math/spacing.ts";
import type { Steps } from "../../math/steps.ts";
import { zonePoints, type Placement, type Point, type Zone } from "../../plan/plan.ts";
import { coverOf } from "./layers.ts";
import { createLocalSearch, type Layout, type LocalSearch } from "./local-search.ts";
import type { PlanRequest } from "./request.ts";
import { createSearchGrid, searchSiteOf, workOfLooking } from "./search-grid.ts";
import { standingRoom } from "./standing-room.ts";
import { areClose, COVERED, shareOf, teamOf } from "./team.ts";
import { ZONE_SAMPLES, zoneSamples } from "./zone-samples.ts";

/** A layout, measured on the fine grid. */
export interface Measured {
  layout: Layout;
  /** With only the best of radars that stand close together. It decides what is reached. */
  share: number;
  /** With every radar, as any plan's result gives it. */
  printed: number;
}

/** What the planner keeps up to date for those who watch. */
interface Shown {
  radars: Placement[];
  coveredShare: number;
  shares: number[];
  fraction: number;
}

/** The places of the search's first grid, and of the one that settles a near miss. */
const COARSE_PLACES = 900;
const DENSE_PLACES = 3600;
/** Of the grid on which the shares of fewer radars are measured. */
const CURVE_PLACES = 2500;

/** One full search looks with about this many radars, within bounds on its work. */
const LOOKS_PER_SEARCH = 1500;
const MIN_WORK = 1.5e6;
const MAX_WORK = 7e6;
/** Parts of that work. */
const POOL_PART = 0.4;
const QUICK_PART = 0.04;
const TRIAL_PART = 0.3;

/** The coarse grid aims this far past a share, since a fresh measure tends to be lower. */
const MARGIN = 0.003;
const NEAR_MISS = 0.02;
/** After a trial, a layout this far short is given up. */
const HOPELESS = 0.08;
const DENSE_PASSES = 3;
/** Above this share, the last holes may be smaller than any grid's spacing. */
const NEARLY_ALL = 0.995;
const MAX_HOLES = 300;

function placesOf(zone: Zone, count: number): Point[] {
  const { x, y } = zoneSamples(zone, count);
  return Array.from(x, (_, place) => [x[place]!, y[place]!]);
}

export type Planner = ReturnType<typeof createPlanner> extends Steps<infer Made> ? Made : never;

/** Decides how much work each step of a placing gets, and on which grid. The plan has a zone. */
export function* createPlanner(request: PlanRequest, seed: number, shown: Shown) {
  const { plan } = request;
  const zone = plan.zone!;
  const site = searchSiteOf(request);
  const setting = { site, room: standingRoom(plan, zone), random: createRandom(seed) };
  const { perRadar, perPlace } = workOfLooking(request);
  const perLook = perRadar + perPlace * COARSE_PLACES;
  const work = clamp(LOOKS_PER_SEARCH * perLook, MIN_WORK, MAX_WORK);
  const workFor = (layout: Layout) => work * Math.max(1, Math.sqrt(layout.length / 4));

  const bestByCount: Layout[] = [[]];
  const measuredByCount: number[] = [];
  let [stageFrom, stageTo] = [0, 0];
  let coarse: LocalSearch;
  let finest: LocalSearch;
  let holes: Point[] = [];

  function note(layout: Layout, share: number, stageDone: number): void {
    shown.fraction = Math.max(shown.fraction, stageFrom + stageDone * (stageTo - stageFrom));
    if (share <= (shown.shares[layout.length] ?? -1)) return;
    shown.shares[layout.length] = share;
    bestByCount[layout.length] = layout;
    if (share > shown.coveredShare) show({ layout, share });
  }

  function show({ layout, share }: Pick<Measured, "layout" | "share">): void {
    shown.radars = [...plan.radars, ...layout];
    shown.coveredShare = share;
  }

  const fine = createSearchGrid(site, placesOf(zone, ZONE_SAMPLES));

  function* fineTeam(layout: Layout) {
    return teamOf(yield* fine.lookAll([...plan.radars, ...layout]), ZONE_SAMPLES);
  }

  function* measure(layout: Layout): Steps<Measured> {
    const radars = [...plan.radars, ...layout];
    const { coveredShare: printed } = yield* coverOf(
      site.model,
      radars,
      zoneSamples(zone, ZONE_SAMPLES),
    );
    if (printed === null) {
      const message =
        "This scenario is too costly to work out all over the zone, so no radars can be placed.";
      throw new ClutterscopeError("too-large", message);
    }
    const isCrowded =
      layout.length > 0 &&
      radars.some((radar) => radars.some((other) => other !== radar && areClose(radar, other)));
    const share = isCrowded ? Math.min(printed, shareOf(yield* fineTeam(layout))) : printed;
    measuredByCount[layout.length] = Math.max(share, measuredByCount[layout.length] ?? 0);
    return { layout, share, printed };
  }

  function* holesIn(layout: Layout): Steps<Point[]> {
    const { total } = yield* fineTeam(layout);
    const open = fine.places.filter((_, place) => total[place]! < COVERED);
    return open.filter((_, index) => index % Math.ceil(open.length / MAX_HOLES) === 0);
  }

  /** Closes a near miss on a denser grid, on which the search cannot hide gaps between places. */
  function* sharpen(start: Measured, cover: number): Steps<Measured> {
    let best = start;
    for (let pass = 0; pass < DENSE_PASSES && best.share < cover; pass++) {
      const addsHoles = best.share > NEARLY_ALL;
      if (addsHoles) holes = [...holes, ...(yield* holesIn(best.layout))].slice(-DENSE_PLACES);
      if (addsHoles || finest === coarse)
        finest = yield* createLocalSearch(setting, [...placesOf(zone, DENSE_PLACES), ...holes], 0);
      const needed = (yield* finest.share(best.layout)) + cover - best.share;
      const goal = addsHoles ? 1 : Math.min(1, needed + MARGIN);
      const layout = yield* finest.improve(best.layout, workFor(best.layout) / 2, goal);
      const found = yield* measure(layout);
      if (found.share > best.share) best = found;
      if ((yield* finest.share(layout)) < goal) break;
    }
    return best;
  }

  const unaided = yield* measure([]);
  shown.shares = [unaided.share];
  show(unaided);

  return {
    /** The plan's own radars. */
    unaided,
    show,

    /** Starts a stage, which ends when this fraction of the whole is done. */
    allot(fraction: number): void {
      [stageFrom, stageTo] = [Math.max(shown.fraction, stageTo), fraction];
      shown.fraction = stageFrom;
    },

    /** Tries radars all over the standing room, and says whether any sees the zone. */
    *prepare(): Steps<boolean> {
      const corners = [...zonePoints(zone), ...plan.mounts.flat()];
      const [x0 = 0, x1 = 0] = extent(corners, ([x]) => x);
      const [y0 = 0, y1 = 0] = extent(corners, ([, y]) => y);
      yield* site.model.prepare(Math.hypot(x1 - x0, y1 - y0));
      coarse = yield* createLocalSearch(setting, placesOf(zone, COARSE_PLACES), POOL_PART * work);
      finest = coarse;
      return coarse.reachesZone;
    },

    roughShare: (layout: Layout, partialCredit?: number) => finest.share(layout, partialCredit),
    withOneFewer: (layout: Layout) => coarse.withOneFewer(layout),

    /** The best radar to add, and then a quick search. */
    *withOneMore(layout: Layout, cover: number): Steps<Layout> {
      const more = yield* finest.withOneMore(layout);
      note(more, yield* finest.share(more), 0);
      return yield* finest.improve(more, QUICK_PART * work, Math.min(1, cover + MARGIN), note);
    },

    *coverMost(start: Layout): Steps<Measured> {
      const layout = yield* coarse.improve(start, workFor(start), 1, note);
      const found = yield* measure(layout);
      return (yield* coarse.share(layout)) < 1 ? found : yield* sharpen(found, 1);
    },

    /** Tries to bring as many radars to a share, and gives the best that it found. */
    *reach(start: Layout, cover: number): Steps<Measured> {
      if ((yield* coarse.share(start)) >= cover - MARGIN) {
        const already = yield* measure(start);
        if (already.share >= cover) return already;
      }
      const [goal, allowed] = [Math.min(1, cover + MARGIN), workFor(start)];
      let layout = yield* coarse.improve(start, TRIAL_PART * allowed, goal, (best, share, done) =>
        note(best, share, TRIAL_PART * done),
      );
      if ((yield* coarse.share(layout)) >= cover - HOPELESS)
        layout = yield* coarse.improve(layout, allowed, goal, note);

      let found = yield* measure(layout);
      const roughShare = yield* coarse.share(layout);
      if (found.share < cover && roughShare >= goal && goal < 1) {
        const further = yield* measure(yield* coarse.improve(layout, allowed / 2, 1, note));
        if (further.share > found.share) found = further;
      }
      if (roughShare >= cover - MARGIN && (roughShare === 1 || found.share >= cover - NEAR_MISS))
        found = yield* sharpen(found, cover);
      return found;
    },

    /** The shares with fewer radars added than a count, on a grid that the search did not use. */
    *sharesBelow(count: number): Steps<number[]> {
      const shares: number[] = [];
      const grid = createSearchGrid(site, placesOf(zone, CURVE_PLACES));
      for (const [added, layout] of bestByCount.slice(0, count).entries()) {
        const radars = [...plan.radars, ...layout];
        const known = measuredByCount[added];
        shares.push(known ?? shareOf(teamOf(yield* grid.lookAll(radars), grid.places.length)));
      }
      return shares;
    },
  };
}
