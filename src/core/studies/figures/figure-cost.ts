import { isTapered } from "../../radar/antenna.ts";
import { hasEffect, type NumericKey, type Scenario } from "../../scenario/parameters.ts";
import { whileVarying, coverageCost, optimumCost } from "../coverage/cost.ts";
import { detectionCost } from "../detection/detection-cost.ts";
import { panelScenario, seriesScenarios } from "./panel-scenarios.ts";
import type { Panel, PanelRequest } from "./types.ts";

/** How a curve is sampled. Each pass fills in every `stride`-th point. */
export interface CurvePlan {
  points: number;
  strides: readonly number[];
}

/** 150 steps are smooth at a panel's width, and fall on round values of most spans. */
export const CURVE_PLANS = {
  quick: { points: 151, strides: [1] },
  slow: { points: 151, strides: [15, 5, 1] },
  search: { points: 51, strides: [10, 5, 1] },
  "slow-search": { points: 7, strides: [3, 1] },
  simulated: { points: 16, strides: [5, 1] },
} satisfies Record<string, CurvePlan>;

export type CurveCost = keyof typeof CURVE_PLANS;

/** With a tapered beam, each value of these keys needs a table of its own. */
const TABLE_KEYS: readonly NumericKey[] = [
  "beamwidthDeg",
  "arrayElements",
  "steeredElements",
  "weibullShape",
];

/** Whether points that are quick one at a time add up to tens of milliseconds. */
function addsUp(x: NumericKey, scenario: Scenario): boolean {
  return isTapered(whileVarying(scenario, [x])) && TABLE_KEYS.includes(x) && hasEffect(x, scenario);
}

const RISING_COSTS: readonly CurveCost[] = ["quick", "slow", "search", "slow-search", "simulated"];

/** Even a quick P_D needs a threshold to be found first, so its curves come in passes. */
const DETECTION_PLANS = { quick: "slow", slow: "search", simulated: "simulated" } as const;

function costAt({ x, y }: Panel, scenario: Scenario): CurveCost {
  if (y === "pd") return DETECTION_PLANS[detectionCost(scenario)];
  const cost = y === "pdc" ? coverageCost(scenario) : optimumCost(scenario);
  const hasLongIntegral =
    y === "pdc" && (scenario.cellModel === "gaussian" || scenario.clusterSize > 0);
  return cost === "quick" && (hasLongIntegral || addsUp(x, scenario)) ? "slow" : cost;
}

export function curveCost(request: PanelRequest): CurveCost {
  const { x, y, xSpan } = request.panel;
  if (y !== "pdc" && y !== "pd" && y !== "optimumBandwidthHz") return "quick";
  // The axis and the series may add the clutter, clusters or integration time that the scenario lacks.
  const costs = seriesScenarios(request).map((scenario) =>
    costAt(request.panel, { ...scenario, [x]: xSpan.max }),
  );
  return RISING_COSTS.findLast((cost) => costs.includes(cost))!;
}

/** Whether a whole figure, with its marks and warnings, takes no more than a few milliseconds. */
export function isQuickFigure(request: PanelRequest): boolean {
  return curveCost(request) === "quick" && coverageCost(panelScenario(request)) !== "slow";
}
