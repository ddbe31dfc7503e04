import type { Clusters } from "../../clutter/cluster-members.ts";
import { createRandom } from "../../math/random/generator.ts";
import type { Steps } from "../../math/steps.ts";
import { areaOf, type SurveyWindow } from "../survey.ts";
import { globalEnvelope } from "./envelope.ts";
import { footprintIn, type Footprint } from "./footprint.ts";
import { pointsInside, thinTo, uniformPoints, type Points } from "./points.ts";
import { besagL, ripleyK } from "./ripley.ts";
import { fitThomas, thomasK } from "./thomas-fit.ts";

export type Verdict = "clustered" | "regular" | "poisson" | "too-few" | "open-ground";

export interface PatternRequest {
  survey: Points;
  window: SurveyWindow;
  seed: number;
}

/** The curves are L at each of `radiiM`, in metres. With too few points they are empty. */
export interface PointPattern {
  verdict: Verdict;
  radiiM: number[];
  observedL: number[];
  envelopeLow: number[];
  envelopeHigh: number[];
  /** The points in the window, and their number per m². */
  count: number;
  density: number;
  /** How many of them the curves come from. */
  countUsed: number;
  simulations: number;
  /** Null where the points fill the window. */
  footprint: Footprint | null;
  /** Null unless the verdict is "clustered". */
  fit: (Clusters & { fittedL: number[] }) | null;
}

/** Thinning at random leaves K as it is, so a larger survey is thinned to this. */
const MAX_POINTS = 10_000;
export const MIN_POINTS = 10;
const RADII = 80;

/** Limits on the pairs that a Poisson pattern has within a radius. */
const PAIRS = {
  /** With fewer, L is mostly 0 and says nothing. */
  leastTested: 3,
  /** These two set the time taken. The test pays once for each simulation, and the fit only once. */
  mostTested: 150_000,
  mostFitted: 3_000_000,
};

/** One less than a multiple of 20, so that 5% is a whole rank. */
const simulationsFor = (count: number) => (count <= 1000 ? 199 : 99);

function radiusHolding(pairs: number, count: number, window: SurveyWindow): number {
  return Math.sqrt((2 * pairs * areaOf(window)) / (Math.PI * count * (count - 1)));
}

/** They crowd towards 0, where the spacing of a plantation and the size of a clump show. */
function radiiFor(mostPairs: number, count: number, window: SurveyWindow): number[] {
  const [x0, y0, x1, y1] = window;
  const windowAllowsM = Math.min(Math.sqrt(areaOf(window)) / 4, (x1 - x0) / 2, (y1 - y0) / 2);
  const largestM = Math.min(windowAllowsM, radiusHolding(mostPairs, count, window));
  return Array.from({ length: RADII }, (_, step) => largestM * ((step + 1) / RADII) ** 2);
}

function testedRadii(count: number, window: SurveyWindow): number[] {
  if (count < MIN_POINTS) return [];
  const leastM = radiusHolding(PAIRS.leastTested, count, window);
  const radiiM = radiiFor(PAIRS.mostTested, count, window).filter((radius) => radius >= leastM);
  return radiiM.length > 1 ? radiiM : [];
}

/** Ripley's L against Poisson patterns of the same count, the verdict, and a fit to any clumps. */
export function* pointPattern(request: PatternRequest): Steps<PointPattern> {
  const { survey, window, seed } = request;
  const inside = pointsInside(survey, window);
  const points = thinTo(MAX_POINTS, inside, createRandom(seed, 0));
  const [count, countUsed] = [inside.x.length, points.x.length];
  const density = count / areaOf(window);
  const radiiM = testedRadii(countUsed, window);
  const footprint = footprintIn(inside, window);
  const basis = { radiiM, count, density, countUsed, footprint, fit: null };
  if (radiiM.length === 0) {
    const noCurves = { observedL: [], envelopeLow: [], envelopeHigh: [], simulations: 0 };
    return { ...basis, ...noCurves, verdict: "too-few" };
  }

  const observedL = (yield* ripleyK(points, window, radiiM)).map(besagL);
  const simulations = simulationsFor(countUsed);
  const simulated = [];
  for (let run = 1; run <= simulations; run++) {
    const poisson = uniformPoints(countUsed, window, createRandom(seed, 1, run));
    simulated.push((yield* ripleyK(poisson, window, radiiM)).map(besagL));
  }
  const { low, high, leaves } = globalEnvelope(observedL, simulated);
  const tested = { ...basis, observedL, envelopeLow: low, envelopeHigh: high, simulations };
  // Open ground lifts L, so it can hide even spacing as well as feign clumps.
  if (footprint?.isEven && leaves !== "below") return { ...tested, verdict: "open-ground" };
  if (leaves !== "above") return { ...tested, verdict: leaves ? "regular" : "poisson" };

  const fitRadiiM = radiiFor(PAIRS.mostFitted, countUsed, window);
  const clusters = fitThomas(fitRadiiM, yield* ripleyK(points, window, fitRadiiM), density);
  const fittedL = radiiM.map((radius) => besagL(thomasK(clusters, radius)));
  return { ...tested, verdict: "clustered", fit: { ...clusters, fittedL } };
}
