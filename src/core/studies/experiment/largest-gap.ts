import { LN_PER_DB } from "../../math/decibels.ts";
import { linkBudget, type LinkBudget } from "../../radar/link-budget.ts";
import { lnPathGain, type PathGainTable } from "../../radar/path-gain.ts";
import { formatNumber } from "../../scenario/format.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import { seriesScenarios } from "../figures/panel-scenarios.ts";
import type { Mark, PanelRequest, SampledSeries } from "../figures/types.ts";

/** About four standard errors, which the worst of thirty dots passes once in 400 figures. */
const CHANCE_HALF_WIDTHS = 2;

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

function noiseLossOf({ lnNoiseTerm }: LinkBudget): number {
  return -Math.expm1(-Math.exp(lnNoiseTerm));
}

/** Compares each dot with the formula at its own x. Without any dot there is no gap. */
export function largestGap({ request, series, pathGains }: GapRequest): Gap | null {
  const comparisons = seriesScenarios(request).flatMap((curve, index) =>
    series[index]!.points.map((point) => {
      const scenario = { ...curve, [request.panel.x]: point[0] };
      return { index, point, scenario, value: Math.abs(point[1] - detectionCoverage(scenario)) };
    }),
  );
  const [widest] = comparisons.sort((a, b) => b.value - a.value);
  if (!widest) return null;

  const { index, point, scenario, value } = widest;
  const [x, y, low, high] = point;
  const line = linkBudget(scenario);
  const dot = linkBudget(scenario, lnPathGain(scenario, pathGains[index]));
  const label = `Largest gap ${formatNumber(value, 2)}`;
  return {
    mark: { kind: "largest-gap", label, x, y, series: index, value },
    withinSampling: value <= (CHANCE_HALF_WIDTHS * (high - low)) / 2,
    extraGainDb: (dot.lnSignal - line.lnSignal) / LN_PER_DB,
    noiseLoss: { line: noiseLossOf(line), dot: noiseLossOf(dot) },
  };
}
