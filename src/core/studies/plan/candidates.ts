import { greatest, mean, shuffler } from "d3-array";
import type { Random } from "../../math/random/generator.ts";
import type { Steps } from "../../math/steps.ts";
import type { Placement, Point } from "../../plan/plan.ts";
import { fieldOfView, hasBeam } from "../../radar/antenna.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import type { Candidate, SearchGrid } from "./search-grid.ts";
import { distance, type StandingRoom } from "./standing-room.ts";

/** Where the search gets radars to try. `need` says how much each place of the grid is wanted. */
export interface Candidates {
  /** Radars all over the standing room, its corners first, until the grid's work reaches a mark. */
  spread(need: Float64Array, untilWork: number): Steps<Candidate[]>;
  /** Radars at a random position from which a place may be seen. `like` shows their reach. */
  towards(place: Point, need: Float64Array, like: Candidate): Steps<Candidate[]>;
  /** A radar moved or turned by a random amount, from a hair to most of its reach. */
  nudged(candidate: Candidate): Placement;
}

const MIN_POSITIONS = 24;
const MAX_POSITIONS = 400;
const HEADINGS_PER_POSITION = 3;
const NUDGE_DECADES = 2.3;
const GOLDEN_FRACTION = (Math.sqrt(5) - 1) / 2;

function bearingDeg({ x, y }: Placement, place: Point): number {
  return (Math.atan2(place[1] - y, place[0] - x) * 180) / Math.PI;
}

/** From −180 to 180, without digits that nobody could set. */
function tidyHeading(degrees: number): number {
  return Math.round(1000 * (degrees - 360 * Math.round(degrees / 360))) / 1000 + 0;
}

/** The middles of the arcs of one width that hold most weight, each without those before it. */
function bestHeadings(bearings: { deg: number; weight: number }[], widthDeg: number): number[] {
  let left = bearings.sort((one, other) => one.deg - other.deg);
  const headings: number[] = [];
  while (left.length > 0 && headings.length < HEADINGS_PER_POSITION) {
    const twice = [...left, ...left.map(({ deg, weight }) => ({ deg: deg + 360, weight }))];
    let [end, held] = [0, 0];
    const arcs = left.map(({ deg, weight }, start) => {
      while (end < start + left.length && twice[end]!.deg <= deg + widthDeg)
        held += twice[end++]!.weight;
      const arc = { start, end, held };
      held -= weight;
      return arc;
    });
    const best = greatest(arcs, (arc) => arc.held)!;
    headings.push((twice[best.start]!.deg + twice[best.end - 1]!.deg) / 2);
    left = left.slice(Math.max(0, best.end - left.length), best.start).concat(left.slice(best.end));
  }
  return headings.map(tidyHeading);
}

export function createCandidates(
  scenario: Scenario,
  grid: SearchGrid,
  room: StandingRoom,
  random: Random,
): Candidates {
  const { places } = grid;
  const widthDeg = (fieldOfView(scenario).beamwidth * 180) / Math.PI + scenario.scanSectorDeg;
  const headingMatters = hasBeam(scenario) && scenario.scanSectorDeg < 360;
  const anyPlace = () => places[Math.floor(random() * places.length)]!;

  function* standingAt([x, y]: Point, need: Float64Array): Steps<Candidate[]> {
    if (!headingMatters) return [yield* grid.look({ x, y, headingDeg: 0 })];
    const around = yield* grid.lookAround([x, y]);
    const bearings = Array.from(around.seen, (place) => ({
      deg: bearingDeg(around.radar, places[place]!),
      weight: need[place]! * around.strength[place]!,
    })).filter(({ weight }) => weight > 0);
    const found: Candidate[] = [];
    for (const headingDeg of bestHeadings(bearings, Math.min(widthDeg, 180 + widthDeg / 3)))
      found.push(yield* grid.look({ x, y, headingDeg }));
    return found;
  }

  /** The mean distance to what a radar sees. */
  function reachOf({ radar: { x, y }, seen, strength }: Candidate): number {
    const weighted = mean(seen, (place) => strength[place]! * distance([x, y], places[place]!));
    if (weighted === undefined) return distance([x, y], anyPlace());
    return weighted / mean(seen, (place) => strength[place])!;
  }

  function offset([x, y]: Point, lengthM: number): Point {
    const angle = 2 * Math.PI * random();
    return [x + lengthM * Math.cos(angle), y + lengthM * Math.sin(angle)];
  }

  return {
    *spread(need, untilWork) {
      const first = room.landmarks.slice(0, MIN_POSITIONS);
      const landmarks = [...first, ...shuffler(random)(room.landmarks.slice(MIN_POSITIONS))];
      const tried = new Set<string>();
      const found: Candidate[] = [];
      let fraction = random();
      for (let count = 0; count < MAX_POSITIONS; count++) {
        if (count >= MIN_POSITIONS && grid.work >= untilWork) break;
        fraction = (fraction + GOLDEN_FRACTION) % 1;
        const drawn = count % 4 === 1 ? room.along(fraction) : room.nearest(anyPlace());
        const position = count % 2 === 0 ? (landmarks.shift() ?? drawn) : drawn;
        if (tried.has(String(position))) continue;
        tried.add(String(position));
        found.push(...(yield* standingAt(position, need)));
      }
      return found;
    },

    towards: (place, need, like) =>
      standingAt(room.nearest(offset(place, 2 * random() * reachOf(like))), need),

    nudged(candidate) {
      const { radar } = candidate;
      const size = 10 ** (-NUDGE_DECADES * random());
      const kind = headingMatters ? random() : 1;
      const turnDeg = kind < 0.65 ? size * Math.min(widthDeg, 180) * (random() - 0.5) : 0;
      const headingDeg = tidyHeading(radar.headingDeg + turnDeg);
      if (kind < 0.3) return { ...radar, headingDeg };

      const stepM = size * reachOf(candidate);
      const moved = offset([radar.x, radar.y], stepM);
      // A radar on a wall sees both sides, and no random step would land on one.
      const onWall = random() < 0.3 && room.nearestOnWall(moved);
      const [x, y] = onWall && distance(onWall, moved) <= stepM ? onWall : room.nearest(moved);
      return { x, y, headingDeg };
    },
  };
}
