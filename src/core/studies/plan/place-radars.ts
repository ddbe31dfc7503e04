import { ClutterscopeError } from "../../errors.ts";
import type { Steps } from "../../math/steps.ts";
import { PLAN_LIMITS, type Placement, type Plan } from "../../plan/plan.ts";
import { badValue, checkSeed, checkWholeNumber } from "../../scenario/check-value.ts";
import { GUIDING_CREDIT, type Layout } from "./local-search.ts";
import { createPlanner, type Measured, type Planner } from "./planner.ts";
import type { PlanRequest } from "./request.ts";

/** Either `place`, the number of radars to add, or `cover`, the share of the zone to reach. */
export interface PlacingGoal {
  place?: number;
  cover?: number;
  seed?: number;
}

export interface PlacingInput extends PlacingGoal {
  request: PlanRequest;
}

/** The best so far, or the answer. */
export interface Placing {
  /** The plan's own radars, and then those that were added. */
  radars: Placement[];
  /** On the search's own grid until the end, when it is measured afresh. */
  coveredShare: number;
  /** The best share that was found with 0, 1, 2… radars added. */
  shares: number[];
  fraction: number;
  /** What kept the search from its goal, if anything did. */
  whyNot: string | null;
}

/** Adding stops once this many radars together have gained less than `MIN_GAIN` of the zone. */
const STALLED_RADARS = 3;
const MIN_GAIN = 2e-4;

export function checkGoal({ radars, zone }: Plan, { place, cover, seed }: PlacingGoal): void {
  checkSeed(seed);
  if (place === undefined && cover === undefined) return;
  if (place !== undefined && cover !== undefined) {
    throw new ClutterscopeError("bad-input", "Give either place or cover, not both.", "cover");
  }
  if (cover !== undefined && !(typeof cover === "number" && cover > 0 && cover <= 1)) {
    throw badValue("cover", cover, "a share above 0 and at most 1, such as 0.95");
  }
  const added = place === undefined ? 0 : checkWholeNumber("place", place, 0, PLAN_LIMITS.radars);
  if (radars.length + added > PLAN_LIMITS.radars) {
    const message = `${added} more would make ${radars.length + added} radars, but a plan may have at most ${PLAN_LIMITS.radars}.`;
    throw new ClutterscopeError("too-large", message, "place");
  }
  if (!zone) {
    const message = "The plan has no zone to cover. Give it an area or a line to watch.";
    throw new ClutterscopeError("bad-input", message, "zone");
  }
}

/** Rounded down, so that a miss never reads as the share that was asked for. */
function percent(share: number): string {
  return `${Math.floor(10_000 * share + 1e-6) / 100}%`;
}

function whyUnreached({ mounts }: Plan): string {
  return mounts.length > 0
    ? "The mounts cannot reach the zone: no radar tried on them meets the requirement in any more of it. " +
        "Allow mounts nearer to it or clear of walls, or choose a radar that sees further."
    : "No radar tried in the zone meets the requirement in any more of it. " +
        "Lower the requirement, or choose a radar with more power or clutter suppression.";
}

function whyShort(plan: Plan, cover: number, best: Measured, isAtLimit: boolean): string {
  const [asked, found] = [percent(cover), percent(best.share)];
  if (isAtLimit) {
    return `A plan may have at most ${PLAN_LIMITS.radars} radars, and the best found within that cover ${found} of the zone, not ${asked}.`;
  }
  if (best.layout.length === 0) return whyUnreached(plan);
  const rest =
    plan.mounts.length > 0
      ? "The mounts cannot reach the rest: allow more of them, or choose a radar that sees further."
      : "In the rest, no radar that was tried meets the requirement.";
  return `No number of radars was found to cover ${asked} of the zone: more add nothing past ${found}. ${rest}`;
}

type Outcome = Measured & { whyNot: string | null };

function* placeSome(planner: Planner, plan: Plan, count: number): Steps<Outcome> {
  let layout: Layout = [];
  while (layout.length < count) {
    planner.allot(0.15 + (0.15 * (layout.length + 1)) / count);
    layout = yield* planner.withOneMore(layout, 1);
  }
  planner.allot(0.95);
  const best = yield* planner.coverMost(layout);
  const { share } = planner.unaided;
  return { ...best, whyNot: best.share <= share && share < 1 ? whyUnreached(plan) : null };
}

function* placeFewest(planner: Planner, plan: Plan, cover: number): Steps<Outcome> {
  const room = PLAN_LIMITS.radars - plan.radars.length;
  const scores = [yield* planner.roughShare([], GUIDING_CREDIT)];
  const hasStalled = () => scores.at(-1)! - (scores.at(-1 - STALLED_RADARS) ?? -1) < MIN_GAIN;
  let layout: Layout = [];
  let best = planner.unaided;
  while (best.share < cover && layout.length < room && !hasStalled()) {
    layout = yield* planner.withOneMore(layout, cover);
    scores.push(yield* planner.roughShare(layout, GUIDING_CREDIT));
    const share = yield* planner.roughShare(layout);
    planner.allot(0.15 + 0.3 * Math.min(1, share / cover));
    if (share < cover && layout.length < room && !hasStalled()) continue;
    const found = yield* planner.reach(layout, cover);
    if (found.share > best.share) best = found;
    layout = found.layout;
  }

  // Short of the goal, the radars that add nothing are still worth taking out.
  const isAtLimit = layout.length >= room && !hasStalled();
  const wanted = best.share >= cover ? cover : best.share;
  for (let left = 0.5; best.layout.length > 1; left /= 2) {
    planner.show(best);
    planner.allot(0.95 - left / 2);
    const fewer = yield* planner.reach(yield* planner.withOneFewer(best.layout), wanted);
    if (fewer.share < wanted) break;
    best = fewer;
  }
  return { ...best, whyNot: best.share >= cover ? null : whyShort(plan, cover, best, isAtLimit) };
}

function* search(
  { request, place = 0, cover, seed }: PlacingInput,
  shown: Placing,
): Steps<Placing> {
  const { plan } = request;
  const planner = yield* createPlanner(request, checkSeed(seed), shown);
  let outcome: Outcome = { ...planner.unaided, whyNot: null };
  if (cover === undefined ? place > 0 : outcome.share < cover) {
    planner.allot(0.15);
    if (!(yield* planner.prepare())) outcome.whyNot = whyUnreached(plan);
    else if (cover === undefined) outcome = yield* placeSome(planner, plan, place);
    else outcome = yield* placeFewest(planner, plan, cover);
  }
  const { layout, printed, whyNot } = outcome;
  return {
    radars: [...plan.radars, ...layout],
    coveredShare: printed,
    shares: [...(yield* planner.sharesBelow(layout.length)), printed],
    fraction: 1,
    whyNot,
  };
}

/** Adds radars to a plan: a number that cover most, or the fewest that reach a share. Ours. */
export function* placeRadars(input: PlacingInput): Generator<Placing | undefined, Placing, void> {
  const { plan } = input.request;
  checkGoal(plan, { ...input, place: input.place ?? (input.cover === undefined ? 0 : undefined) });
  const shown: Placing = {
    radars: plan.radars,
    coveredShare: 0,
    shares: [],
    fraction: 0,
    whyNot: null,
  };
  const steps = search(input, shown);
  let last = { ...shown };
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const isNews = shown.radars !== last.radars || shown.fraction >= last.fraction + 0.01;
    if (isNews) last = { ...shown, shares: [...shown.shares] };
    yield isNews ? last : undefined;
  }
}
