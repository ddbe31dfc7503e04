import { greatest } from "d3-array";
import type { Random } from "../../math/random/generator.ts";
import type { Steps } from "../../math/steps.ts";
import type { Placement, Point } from "../../plan/plan.ts";
import { createCandidates } from "./candidates.ts";
import { createSearchGrid, type Candidate, type SearchSite } from "./search-grid.ts";
import type { StandingRoom } from "./standing-room.ts";
import { COVERED, gainOf, hasNeighbour, shareOf, teamOf } from "./team.ts";
import type { Objective, Team } from "./team.ts";

/** The radars that the search adds to the plan's own. */
export type Layout = readonly Placement[];
type Tried = readonly Candidate[];

export interface LocalSearch {
  /** Whether any radar that was tried sees anything of the zone. */
  reachesZone: boolean;
  share(layout: Layout, partialCredit?: number): Steps<number>;
  withOneMore(layout: Layout): Steps<Layout>;
  withOneFewer(layout: Layout): Steps<Layout>;
  /** The best of as many radars that some work finds. It stops early at the share `goal`. */
  improve(layout: Layout, work: number, goal: number, onBest?: OnBest): Steps<Layout>;
}

type OnBest = (best: Layout, share: number, fractionDone: number) => void;

/** Enough to lead weak radars together, where only several can cover a place. */
export const GUIDING_CREDIT = 0.3;
const TIE_BREAKING_CREDIT = 0.01;

const NUDGES_PER_MOVE = 3;
/** In moves for each radar. */
const SETTLING_MOVES = 8;
const WANDERING_MOVES = 10;
const POLISHING_MOVES = 40;
/** A search that has stopped gaining ends early. */
const IDLE_ROUNDS_PER_RADAR = 3;
/** The last part of the work only refines the best layout. */
const POLISHING_PART = 0.2;
/** What an open place gains in weight while each radar moves once. */
const WEIGHT_GROWTH = 1;
const WEIGHT_KEPT = 0.97;
const MAX_POOL = 1500;
const WORK_PER_SUM = 0.004;

export interface SearchSetting {
  site: SearchSite;
  room: StandingRoom;
  random: Random;
}

/**
 * A weighted local search, as for set cover. A move takes one radar out and puts back the best of
 * a few nudges of it, or of the pool of candidates. Places that stay open grow in weight until
 * some radar goes to them, which passes a gap along a row of radars to where two overlap.
 */
export function* createLocalSearch(
  { site, room, random }: SearchSetting,
  places: Point[],
  poolWork: number,
): Steps<LocalSearch> {
  const { request } = site;
  const grid = createSearchGrid(site, places);
  const candidates = createCandidates(request.scenario, grid, room, random);
  const anyOf = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)]!;
  const even = (partialCredit: number): Objective => ({
    weights: new Float64Array(places.length).fill(1),
    partialCredit,
  });

  const radarsOf = (tried: Tried): Layout => tried.map(({ radar }) => radar);

  const kept = yield* grid.lookAll(request.plan.radars);
  const pool = yield* candidates.spread(even(0).weights, grid.work + poolWork);
  const spreadCount = pool.length;

  function teamWith(layout: Tried): Team {
    grid.work += WORK_PER_SUM * places.length * (4 + kept.length + layout.length);
    return teamOf([...kept, ...layout], places.length);
  }

  function gain(rest: Team, candidate: Candidate, objective: Objective): number {
    grid.work += WORK_PER_SUM * (20 + candidate.seen.length + 5 * rest.groups.length);
    return gainOf(rest, candidate, objective);
  }

  function remember(candidate: Candidate): void {
    const replaced = spreadCount + Math.floor(random() * (MAX_POOL - spreadCount));
    pool[pool.length < MAX_POOL ? pool.length : replaced] = candidate;
  }

  /** Adds to the pool some radars that face a place which the team leaves open. */
  function* addAimed({ total }: Team, { weights }: Objective, like: Candidate): Steps<void> {
    const open = places.filter((_, place) => total[place]! < COVERED);
    if (open.length === 0) return;
    const need = weights.map((weight, place) => (total[place]! < COVERED ? weight : 0));
    (yield* candidates.towards(anyOf(open), need, like)).forEach(remember);
  }

  function* move(layout: Tried, index: number, objective: Objective, swaps: boolean) {
    const rest = teamWith(layout.filter((_, other) => other !== index));
    const start = layout[index]!;
    let best = start;
    let bestGain = gain(rest, start, objective);
    const consider = (candidate: Candidate) => {
      const found = gain(rest, candidate, objective);
      // Ties move too, so that a radar with slack drifts.
      if (found >= bestGain) [best, bestGain] = [candidate, found];
    };
    if (swaps) {
      yield* addAimed(rest, objective, start);
      pool.forEach(consider);
    }
    const swapped = best;
    for (let count = 0; count < NUDGES_PER_MOVE; count++)
      consider(yield* grid.look(candidates.nudged(best)));
    if (best !== swapped) remember(best);
    return layout.map((radar, other) => (other === index ? best : radar));
  }

  function reweigh({ weights }: Objective, { total }: Team, radarCount: number): void {
    const keptPart = WEIGHT_KEPT ** (1 / radarCount);
    for (let place = 0; place < weights.length; place++) {
      const growth = total[place]! < COVERED ? WEIGHT_GROWTH / radarCount : 0;
      weights[place] = 1 + keptPart * (weights[place]! - 1) + growth;
    }
  }

  function* improve(layout: Layout, work: number, goal: number, onBest?: OnBest): Steps<Layout> {
    const start: Tried = yield* grid.lookAll(layout);
    const startWork = grid.work;
    const fractionDone = () => (grid.work - startWork) / work;
    let [best, current] = [start, start];
    let bestTeam = teamWith(start);
    let bestScore = shareOf(bestTeam, TIE_BREAKING_CREDIT);
    let idleRounds = 0;
    const isDone = () => start.length === 0 || shareOf(bestTeam) >= goal;

    function* run(moves: number, objective: Objective, wanders: boolean, until: number) {
      for (let count = 0; count < moves * start.length; count++) {
        if (isDone() || fractionDone() >= until) return;
        const index = Math.floor(random() * start.length);
        current = yield* move(current, index, objective, random() < (wanders ? 0.25 : 0.1));
        const team = teamWith(current);
        const score = shareOf(team, TIE_BREAKING_CREDIT);
        if (score > bestScore) idleRounds = 0;
        if (score >= bestScore) [best, bestTeam, bestScore] = [current, team, score];
        if (wanders) reweigh(objective, team, start.length);
        onBest?.(radarsOf(best), shareOf(bestTeam), Math.min(1, fractionDone()));
      }
    }

    const exploring = 1 - POLISHING_PART;
    for (let round = 0; !isDone() && fractionDone() < exploring; round++) {
      if (idleRounds++ >= IDLE_ROUNDS_PER_RADAR * start.length) break;
      yield* run(SETTLING_MOVES, even(GUIDING_CREDIT), false, exploring);
      if (round % 2 === 0) current = best;
      // Short walks look near the best layout, and long ones leave it behind.
      const moves = WANDERING_MOVES * 4 ** (2 * random() - 1);
      yield* run(moves, even(GUIDING_CREDIT), true, exploring);
    }
    current = best;
    yield* run(POLISHING_MOVES, even(TIE_BREAKING_CREDIT), false, 1);
    return radarsOf(best);
  }

  return {
    reachesZone: pool.some(({ seen }) => seen.length > 0),
    improve,

    *share(layout, partialCredit) {
      return shareOf(teamWith(yield* grid.lookAll(layout)), partialCredit);
    },

    *withOneMore(layout) {
      const [team, objective] = [teamWith(yield* grid.lookAll(layout)), even(GUIDING_CREDIT)];
      yield* addAimed(team, objective, anyOf(pool));
      // With nothing left to gain, a radar goes where it sees most and stands apart.
      const spare = (candidate: Candidate) =>
        hasNeighbour(team, candidate) ? 0 : 1e-9 * candidate.seen.length;
      const worth = (candidate: Candidate) => gain(team, candidate, objective) + spare(candidate);
      return [...layout, greatest(pool, worth)!.radar];
    },

    *withOneFewer(layout) {
      const tried = yield* grid.lookAll(layout);
      const options = tried.map((_, index) => tried.filter((_, other) => other !== index));
      return radarsOf(greatest(options, (option) => shareOf(teamWith(option), GUIDING_CREDIT))!);
    },
  };
}
