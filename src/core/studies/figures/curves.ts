import { evenlySpaced, type Span } from "../../math/spacing.ts";
import { trialsWithin } from "../../montecarlo/cost.ts";
import {
  acceptedRange,
  PARAMETERS,
  type NumericKey,
  type Scenario,
} from "../../scenario/parameters.ts";
import { cliffsOf, landmarksOf } from "../coverage/landmarks.ts";
import { simulatedShare } from "../coverage/simulated-coverage.ts";
import { detection } from "../detection/detection.ts";
import { CURVE_PLANS, type CurveCost } from "./figure-cost.ts";
import { POINT_HALF_WIDTH, TRIALS_PER_POINT } from "./simulated-curve.ts";
import type { Point, TheorySeries } from "./types.ts";

/** A point that needs more draws is left out, so that a whole panel takes seconds at most. */
const DRAWS_PER_POINT = 1e7;

export type Formula = (scenario: Scenario) => number | null;

export interface CurveRequest {
  scenarios: Scenario[];
  key: NumericKey;
  span: Span;
  /** Null for P_D, which has no one formula. */
  formula: Formula | null;
  cost: CurveCost;
}

/** Just beside a cliff, as a share of its place, so that a curve drops straight down there. */
const BESIDE_CLIFF = 1e-9;

/** A curve is given a point in each blind-speed notch, up to one for this many of its own. */
const POINTS_PER_NOTCH = 8;

function besideCliffs(key: NumericKey, scenario: Scenario, span: Span): number[] {
  return cliffsOf(key, scenario)
    .flatMap((cliff) => [cliff * (1 - BESIDE_CLIFF), cliff * (1 + BESIDE_CLIFF)])
    .filter((value) => value > span.min && value < span.max);
}

function positions({ key, span, cost, scenarios }: CurveRequest): number[] {
  const { points } = CURVE_PLANS[cost];
  const spaced = evenlySpaced(span, points);
  if (PARAMETERS[key].whole) return [...new Set(spaced.map(Math.round))];
  const sharp = scenarios.flatMap((scenario) => [
    ...landmarksOf(key, scenario, span, Math.floor(points / POINTS_PER_NOTCH)),
    ...besideCliffs(key, scenario, span),
  ]);
  return sharp.length === 0 ? spaced : [...new Set([...spaced, ...sharp])].sort((a, b) => a - b);
}

function isAccepted(key: NumericKey, x: number, scenario: Scenario): boolean {
  const { min, max } = acceptedRange(key, scenario);
  return x >= min && x <= max;
}

/** A curve from a formula that is quick. */
export function quickCurve(
  scenario: Scenario,
  request: CurveRequest,
  formula: Formula,
): TheorySeries {
  const { key } = request;
  const moving = { ...scenario };
  const points = positions(request).map((x): Point => {
    moving[key] = x;
    const y = isAccepted(key, x, scenario) ? formula(moving) : null;
    return [x, Number.isFinite(y) ? y : null];
  });
  return { kind: "theory", scenario, points };
}

function* slowValue(scenario: Scenario, { cost, formula }: CurveRequest) {
  yield;
  if (!formula) return (yield* detection(scenario, { halfWidth: POINT_HALF_WIDTH })).pd;
  if (cost !== "simulated") return formula(scenario);
  if (trialsWithin(DRAWS_PER_POINT, scenario) < TRIALS_PER_POINT) return null;
  return yield* simulatedShare(scenario, TRIALS_PER_POINT);
}

/** Costly curves, from coarse to fine. After each pass but the last it reports what it has. */
export function* refinedCurves(
  request: CurveRequest,
): Generator<TheorySeries[] | undefined, TheorySeries[], void> {
  const { scenarios, key, cost } = request;
  const xs = positions(request);
  // Even the coarsest pass has these, or it would draw a cliff as a slope.
  const edges = scenarios.flatMap((scenario) => besideCliffs(key, scenario, request.span));
  const curves = scenarios.map((scenario) => ({
    scenario,
    found: new Map<number, number | null>(),
  }));
  const soFar = () =>
    curves.map(({ scenario, found }): TheorySeries => {
      const points = [...found].sort((a, b) => a[0] - b[0]);
      return { kind: "theory", scenario, points, ...(cost === "simulated" && { simulated: true }) };
    });

  for (const stride of CURVE_PLANS[cost].strides) {
    const inPass = xs.filter(
      (x, index) => index % stride === 0 || index === xs.length - 1 || edges.includes(x),
    );
    for (const { scenario, found } of curves) {
      for (const x of inPass.filter((each) => !found.has(each))) {
        const at = { ...scenario, [key]: x };
        found.set(x, isAccepted(key, x, scenario) ? yield* slowValue(at, request) : null);
      }
    }
    if (stride > 1) yield soFar();
  }
  return soFar();
}
