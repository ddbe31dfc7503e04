import type { Scenario } from "../../scenario/parameters.ts";
import { coverageCost, type Cost } from "../coverage/cost.ts";
import { detectionCost } from "./detection-cost.ts";

/** What one value of the scenario's metric costs. */
export function metricCost(scenario: Scenario): Cost {
  return scenario.metric === "pd" ? detectionCost(scenario) : coverageCost(scenario);
}
