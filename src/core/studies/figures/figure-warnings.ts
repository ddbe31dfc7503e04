import { isClustered } from "../../clutter/cluster-sampler.ts";
import type { Warning } from "../../errors.ts";
import { rangeCell } from "../../radar/range-cell.ts";
import { whyIdle } from "../../scenario/levers.ts";
import {
  acceptedRange,
  hasEffect,
  PARAMETERS,
  whenUnused,
  type Scenario,
} from "../../scenario/parameters.ts";
import {
  NO_DOPPLER_FILTER,
  NO_SATURATION,
  whyNoMatchedThreshold,
  whyNoOptimum,
} from "../coverage/why-none.ts";
import { CURVE_PLANS, type CurveCost } from "./figure-cost.ts";
import { POINT_HALF_WIDTH } from "./simulated-curve.ts";
import type { Mark, Panel, TheorySeries } from "./types.ts";

export interface Drawing {
  panel: Panel;
  scenario: Scenario;
  cost: CurveCost;
  series: TheorySeries[];
  marks: Mark[];
}

function missingResult({ panel, scenario, series, marks }: Drawing): Warning | null {
  if (panel.marks === "optimum" && marks.length === 0)
    return { code: "no-optimum", message: whyNoOptimum(scenario) };

  const points = series.flatMap((each) => each.points);
  if (points.some(([, y]) => y !== null)) return null;
  // The axis may set an integration time that the scenario itself does not have.
  const plotted =
    panel.x === "integrationTimeS" ? { ...scenario, [panel.x]: points[0]![0] } : scenario;
  if (panel.y === "optimumBandwidthHz")
    return { code: "no-optimum", message: whyNoOptimum(plotted) };
  if (panel.y === "dopplerGainDb" || panel.y === "dopplerImprovementDb")
    return { code: "no-doppler-filter", message: NO_DOPPLER_FILTER };
  if (panel.y === "saturationPowerDbm") return { code: "no-limit", message: NO_SATURATION };
  if (panel.y !== "matchedThreshold") return null;
  return { code: "no-matched-threshold", message: whyNoMatchedThreshold(plotted) };
}

function markOffAxis({ panel, scenario, marks }: Drawing): Warning | null {
  const { min, max } = acceptedRange(panel.x, scenario);
  const offAxis = marks.find((mark) => mark.x !== null && (mark.x < min || mark.x > max));
  if (!offAxis) return null;
  const message = `${offAxis.label} lies outside the accepted range, so the axis does not reach it.`;
  return { code: "mark-off-axis", message };
}

function idleAxis({ panel, series }: Drawing): Warning | null {
  const { x, y } = panel;
  const reasons = series.map(({ scenario }) => {
    if (y === "pdc" || y === "pd") return whyIdle(x, { ...scenario, metric: y });
    return hasEffect(x, scenario) ? null : whenUnused(x);
  });
  if (reasons.includes(null)) return null;
  const message = `${PARAMETERS[x].label} has no effect ${reasons[0]}.`;
  return { code: "axis-not-used", message };
}

function roughCurve({ cost, series }: Drawing): Warning | null {
  if (series.every(({ points }) => points.every(([, y]) => y === null))) return null;
  const { points } = CURVE_PLANS[cost];
  if (cost === "simulated") {
    const message = `Simulated, as this model has no formula: ${points} points a curve, each within ${POINT_HALF_WIDTH} at 95%.`;
    return { code: "curve-simulated", message };
  }
  if (cost !== "slow-search") return null;
  const message = `Each optimum takes a long search in this model, so a curve has only ${points} points.`;
  return { code: "few-points", message };
}

function unresolvedPoints({ panel, series }: Drawing): Warning | null {
  const hasGap = series.some(({ scenario, points }) => {
    const { min, max } = acceptedRange(panel.x, scenario);
    return points.some(([x, y]) => y === null && x >= min && x <= max);
  });
  if (panel.y !== "pd" || !hasGap) return null;
  const message =
    "Points are left out where P_D is too costly to resolve. A higher false-alarm rate, or a CFAR detector, is easier.";
  return { code: "too-costly", message };
}

function pointsLeftOut({ panel, cost, series }: Drawing): Warning | null {
  if (panel.y === "pd") return null;
  const hasGap = series.some(({ points }) => points.some(([, y]) => y === null));
  if (cost !== "simulated" || !hasGap) return null;
  const message =
    "Points are left out where the range cell is too crowded to simulate a whole curve.";
  return { code: "too-costly", message };
}

function missingLimit({ panel, marks }: Drawing): Warning | null {
  if (panel.marks !== "limit" || marks.length > 0) return null;
  const message =
    "A Gaussian cell has no edge, so Corollary 1.1's limit does not apply: brighter clutter reaches in from ever further away.";
  return { code: "no-limit", message };
}

/** Only in the narrow cell do clusters stop at the far field while lone scatterers do not. */
function clusterKink({ panel, series }: Drawing): Warning | null {
  if (panel.y !== "pdc") return null;
  const hasKink = series.some(({ scenario, points }) => {
    if (!isClustered(scenario) || scenario.cellModel !== "narrow") return false;
    const clipped = points.map(([x]) => rangeCell({ ...scenario, [panel.x]: x }).clipped);
    return clipped.includes(true) && clipped.includes(false);
  });
  if (!hasKink) return null;
  const message =
    "A curve with clusters has a kink where the range cell reaches the far-field radius, since clusters stop there. Without clusters, the narrow cell of Theorem 1 counts clutter inside it too.";
  return { code: "cluster-kink", message };
}

const CHECKS = [
  missingResult,
  missingLimit,
  markOffAxis,
  idleAxis,
  roughCurve,
  unresolvedPoints,
  pointsLeftOut,
  clusterKink,
];

/** What the reader would otherwise look for in vain, or take for more exact than it is. */
export function figureWarnings(drawing: Drawing): Warning[] {
  return CHECKS.flatMap((check) => check(drawing) ?? []);
}
