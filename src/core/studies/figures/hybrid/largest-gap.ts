import { LN_PER_DB } from "../../../math/units.ts";
import type { Steps } from "../../../math/steps.ts";
import { linkBudget } from "../../../radar/link-budget.ts";
import { lnPathGain, type PathGainTable } from "../../../radar/path-gain.ts";
import { formatNumber } from "../../../quantity/format.ts";
import type { Scenario } from "../../../scenario/parameters.ts";
import { noiseOnlyCoverage } from "../../../theory/coverage.ts";
import { seriesScenarios } from "../panel-scenarios.ts";
import type { Mark, PanelRequest, SampledSeries } from "../types.ts";
import { coverageSteps } from "../../coverage/coverage.ts";

/** About four standard errors, which the worst of thirty dots passes once in 400 figures. */
const CHANCE_HALF_WIDTHS = 2;

/** For a line with no formula: small beside the dots' own half-width of 0.01. */
const LINE_ACCURACY = { halfWidth: 0.003 };

export interface GapRequest {
  request: PanelRequest;
  /** The hybrid's dots, and the table that each series of them used. */
  series: readonly SampledSeries[];
  pathGains: readonly PathGainTable[];
}

/** The dot that lies farthest from its line, with what is needed to say why. */
export interface Gap {
  mark: Mark & { x: number; value: number };
  /** Whether sampling error alone could leave a gap this large. */
  withinSampling: boolean;
  /** The measured path gain over the line's power law, at the target. */
  extraGainDb: number;
  /** The share of detections that noise alone takes from the line and from the dot. */
  noiseLoss: { line: number; dot: number };
}

function noiseLossOf(scenario: Scenario, extraGainDb: number): number {
  return 1 - noiseOnlyCoverage({ ...scenario, txPowerDbm: scenario.txPowerDbm + extraGainDb });
}

function* compare({ request, series }: GapRequest) {
  const comparisons = [];
  for (const [index, curve] of seriesScenarios(request).entries()) {
    for (const point of series[index]!.points) {
      const scenario = { ...curve, [request.panel.x]: point[0] };
      const line = yield* coverageSteps(scenario, LINE_ACCURACY);
      if (line !== null)
        comparisons.push({ index, point, scenario, value: Math.abs(point[1] - line) });
      yield;
    }
  }
  return comparisons;
}

/** Compares each dot with the line at its own x. Without any dot there is no gap. */
export function* largestGap(gapRequest: GapRequest): Steps<Gap | null> {
  const comparisons = yield* compare(gapRequest);
  const [widest] = comparisons.sort((a, b) => b.value - a.value);
  if (!widest) return null;

  const { index, point, scenario, value } = widest;
  const [x, y, low, high] = point;
  const line = linkBudget(scenario);
  const dot = linkBudget(scenario, lnPathGain(scenario, gapRequest.pathGains[index]));
  const extraGainDb = (dot.lnSignal - line.lnSignal) / LN_PER_DB;
  const label = `Largest gap ${formatNumber(value, 2)}`;
  return {
    mark: { kind: "largest-gap", label, x, y, series: index, value },
    withinSampling: value <= (CHANCE_HALF_WIDTHS * (high - low)) / 2,
    extraGainDb,
    noiseLoss: { line: noiseLossOf(scenario, 0), dot: noiseLossOf(scenario, extraGainDb) },
  };
}
