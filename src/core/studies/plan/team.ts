import type { Placement } from "../../plan/plan.ts";
import type { Candidate } from "./search-grid.ts";
import { MIN_SEPARATION_M } from "./warnings.ts";

/** Radars that are too close to be independent, and the best strength of any at each place. */
interface Group {
  members: Candidate[];
  strength: Float32Array;
}

/** Some radars together, on the search's grid. */
export interface Team {
  groups: Group[];
  /** The summed strength at each place. */
  total: Float64Array;
}

/** What the search maximises. A place that is short of the requirement earns partial credit. */
export interface Objective {
  weights: Float64Array;
  partialCredit: number;
}

/** Allows for rounding in sums of strengths. */
export const COVERED = 1 - 1e-9;

export function areClose(one: Placement, other: Placement): boolean {
  return (one.x - other.x) ** 2 + (one.y - other.y) ** 2 <= MIN_SEPARATION_M ** 2;
}

function isBeside({ members }: Group, candidate: Candidate): boolean {
  return members.some(({ radar }) => areClose(radar, candidate.radar));
}

function joined(groups: Group[], candidate: Candidate): Group {
  const members = [...groups.flatMap((group) => group.members), candidate];
  if (groups.length === 0) return { members, strength: candidate.strength };
  const strength = candidate.strength.slice();
  for (const group of groups) {
    for (let place = 0; place < strength.length; place++)
      strength[place] = Math.max(strength[place]!, group.strength[place]!);
  }
  return { members, strength };
}

export function teamOf(radars: readonly Candidate[], placeCount: number): Team {
  let groups: Group[] = [];
  for (const radar of radars) {
    const beside = groups.filter((group) => isBeside(group, radar));
    groups = [...groups.filter((group) => !beside.includes(group)), joined(beside, radar)];
  }
  const total = new Float64Array(placeCount);
  for (const { members, strength } of groups) {
    const places = members.length === 1 ? members[0]!.seen : strength.keys();
    for (const place of places) total[place]! += strength[place]!;
  }
  return { groups, total };
}

function credit(strength: number, partialCredit: number): number {
  return strength >= COVERED ? 1 : partialCredit * strength;
}

export function hasNeighbour({ groups }: Team, candidate: Candidate): boolean {
  return groups.some((group) => isBeside(group, candidate));
}

/** How much one more radar adds to the objective. */
export function gainOf(team: Team, candidate: Candidate, objective: Objective): number {
  const { weights, partialCredit } = objective;
  const { total } = team;
  const { seen, strength } = candidate;
  const beside = team.groups.filter((group) => isBeside(group, candidate));
  let gain = 0;
  if (beside.length > 1) {
    // It makes one group of several, which loses strength even where it sees nothing.
    const merged = joined(beside, candidate).strength;
    for (let place = 0; place < total.length; place++) {
      let after = total[place]! + merged[place]!;
      for (const group of beside) after -= group.strength[place]!;
      gain +=
        weights[place]! * (credit(after, partialCredit) - credit(total[place]!, partialCredit));
    }
    return gain;
  }
  const rival = beside[0]?.strength;
  for (const place of seen) {
    const before = total[place]!;
    if (before >= COVERED) continue;
    const added = rival ? Math.max(0, strength[place]! - rival[place]!) : strength[place]!;
    gain += weights[place]! * (credit(before + added, partialCredit) - partialCredit * before);
  }
  return gain;
}

/** The share of the grid that is covered, with any partial credit for the rest. */
export function shareOf({ total }: Team, partialCredit = 0): number {
  let sum = 0;
  for (const strength of total) sum += credit(strength, partialCredit);
  return sum / total.length;
}
