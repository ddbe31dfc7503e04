import { evenlySpaced, type Span } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { PARAMETERS, type Scenario } from "../../core/scenario/parameters.ts";
import { detectionCoverage, noiseOnlyCoverage } from "../../core/theory/coverage.ts";
import { siteFraction } from "../../core/theory/site-reliability.ts";
import type { Stepper } from "../../core/runner/runner.ts";
import { siteShares } from "../../core/studies/detection/site-shares.ts";

/** About one a pixel, since the curve is often a staircase. */
const CURVE_POINTS = 400;

/** The share of sites that reach each required coverage. */
export type ReliabilityCurve = [requiredPdc: number, share: number][];

export interface SiteReliability {
  siteFraction: number;
  /** The mean over all sites. */
  pdc: number;
  /** The coverage of a site with no clutter in its cell, exp(−n₀). None does better. */
  bestPdc: number;
  curve: ReliabilityCurve;
}

function curveOf(
  shareReaching: (requiredPdc: number) => number,
  { scenario, span }: ReliabilityRequest,
): ReliabilityCurve {
  const { min, max } = PARAMETERS.requiredPdc;
  const inside = evenlySpaced(span, CURVE_POINTS).filter((pdc) => pdc > min && pdc < max);
  return [min, ...inside, scenario.requiredPdc, max]
    .sort((a, b) => a - b)
    .map((requiredPdc) => [requiredPdc, shareReaching(requiredPdc)]);
}

interface ReliabilityRequest {
  scenario: Scenario;
  span: Span;
}

/** Null where the scenario has no site reliability, or simulating it is too costly. */
export function* siteReliability(request: ReliabilityRequest): Steps<SiteReliability | null> {
  const { scenario } = request;
  const shareReaching = yield* siteShares(scenario);
  if (!shareReaching) return null;
  // The formula is a little sharper for one requirement than along a curve.
  const share = siteFraction(scenario) ?? shareReaching(scenario.requiredPdc);
  const curve = curveOf(shareReaching, request);
  const bestPdc = noiseOnlyCoverage(scenario);
  return { siteFraction: share, pdc: detectionCoverage(scenario), bestPdc, curve };
}

/** The curves alone, for scenarios that are compared. */
export function* reliabilityCurves(request: {
  scenarios: readonly Scenario[];
  span: Span;
}): Stepper<never, (ReliabilityCurve | null)[]> {
  const curves = [];
  for (const scenario of request.scenarios) {
    const shareReaching = yield* siteShares(scenario);
    curves.push(shareReaching && curveOf(shareReaching, { scenario, span: request.span }));
    yield;
  }
  return curves;
}
