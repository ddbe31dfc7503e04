import type { NumericKey, Scenario } from "../../core/scenario/parameters.ts";
import { coverageCost, optimumCost, whileVarying } from "../../core/studies/coverage/cost.ts";
import { metricCost } from "../../core/studies/detection/metric-cost.ts";
import { isQuickFigure } from "../../core/studies/figures/figure-cost.ts";
import { hasLayoutFormula } from "../../core/studies/site/request.ts";
import type { DerivationKey } from "../../tasks/derivation/derivation.ts";
import { unpackFigure } from "../../tasks/packed-figure.ts";
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from "../../tasks/registry.ts";
import { scheduleOf, type JobSpec, type Policy } from "./policies.ts";
import { formulas } from "./workers.ts";

const byCost = (quick: boolean): Policy => (quick ? "immediate" : "debounced");
const isQuick = (scenario: Scenario) => coverageCost(scenario) === "quick";
const hasQuickOptimum = (scenario: Scenario) => optimumCost(scenario) === "quick";
const byCoverageCost = (scenario: Scenario) => byCost(isQuick(scenario));

/** A search takes dozens of values, and even a quick P_D is too slow for that at every step. */
function byMetricCost(scenario: Scenario): Policy {
  if (scenario.metric === "pdc") return byCoverageCost(scenario);
  return metricCost(scenario) === "quick" ? "throttled" : "debounced";
}

const OVER_THE_CELL: readonly DerivationKey[] = ["pdc", "clutterFactor", "clutterTerm"];

/** Each value of these is a new antenna pattern, whose integral has to be worked out afresh. */
const PATTERN_KEYS: readonly NumericKey[] = ["beamwidthDeg", "arrayElements", "steeredElements"];

/** A larger survey takes too long to hand to a worker at every step of a drag. */
const MAX_LIVE_POINTS = 20_000;

export function isLiveSite({ scenario, survey }: TaskInput<"siteCoverage">): boolean {
  return hasLayoutFormula(scenario) && survey.x.length <= MAX_LIVE_POINTS;
}

/** A job shows a task's progress as its answer, so that has to be a rough form of the output. */
type TaskPolicies = {
  [Name in TaskName]?: TaskProgress<Name> extends TaskOutput<Name>
    ? JobSpec<TaskInput<Name>, unknown>["policy"]
    : "immediate";
};

/** The policy of each task that a view can name. */
const TASK_POLICIES = {
  facts: "immediate",
  layout: "immediate",
  powerLevels: "immediate",
  paperScene: "immediate",
  meanPathGains: "immediate",
  fullwaveTheories: "immediate",
  sampleSurvey: "immediate",
  siteExamples: "immediate",
  echoLooks: "immediate",
  manyLayouts: "immediate",
  powerCurve: "immediate",
  bandwidthTrade: "immediate",
  clutterShape: "immediate",
  alarmLevels: "immediate",
  suppressionCurves: "immediate",

  snrNeeded: "throttled",
  shadowFigures: "throttled",
  neighbourStatistics: "throttled",
  importSurvey: "restarting",
  openDocument: "restarting",
  openSavedFile: "restarting",
  siteScene: "restarting",

  suppressionForPd: "debounced",
  roc: "debounced",
  reach: "debounced",
  speedCurve: "debounced",
  exactProfile: "debounced",
  thresholdRule: "debounced",
  pointPattern: "debounced",
  siteRangeCurves: "debounced",
  siteSuppression: "debounced",

  coverage: byCoverageCost,
  summary: byCoverageCost,
  detection: (scenario) => (scenario.metric === "pd" ? byMetricCost(scenario) : "debounced"),
  margin: byMetricCost,
  shadowCause: byMetricCost,
  sensitivity: byMetricCost,
  theoryFigure: (request) => byCost(isQuickFigure(request)),
  siteCoverage: (request) => byCost(isLiveSite(request)),
  suggestion: ({ result, scenario }) =>
    byCost(isQuick(scenario) && (result !== "optimumBandwidthHz" || hasQuickOptimum(scenario))),
  derivation({ key, scenario }) {
    if (key === "optimumBandwidthHz") return byCost(hasQuickOptimum(scenario));
    return byCost(!OVER_THE_CELL.includes(key) || isQuick(scenario));
  },
  // A curve takes tens of milliseconds, but clustered sites are simulated, which takes seconds.
  reliability: ({ scenario }) => (scenario.clusterSize > 0 ? "debounced" : "throttled"),
  // Even a quick search takes hundreds of values.
  solveReport({ key, scenario }) {
    const varied = whileVarying(scenario, [key]);
    const quick =
      metricCost(varied) === "quick" && varied.clusterSize === 0 && !PATTERN_KEYS.includes(key);
    return quick ? "throttled" : "debounced";
  },
} satisfies TaskPolicies;

export type JobName = keyof typeof TASK_POLICIES;

/** The job of one task, under its usual policy or another. */
export function taskSpec<Name extends JobName>(name: Name, policy?: Policy) {
  const spec: JobSpec<never, unknown> = {
    policy: policy ?? TASK_POLICIES[name],
    run(runner, input, { signal, onProgress }) {
      const packs = name === "theoryFigure" && runner === formulas;
      const task: TaskName = packs ? "packedFigure" : name;
      const output = runner.run(task, input, { signal, onProgress });
      // Every task takes this step, so that a batch's answers reach React in the same microtask.
      return output.then((value) => (packs ? unpackFigure(value as never) : value));
    },
  };
  return spec as JobSpec<TaskInput<Name>, TaskOutput<Name>>;
}

/** Runs a task once, on its policy's workers, for an action such as opening a file. */
export function runTask<Name extends JobName>(
  name: Name,
  input: TaskInput<Name>,
  signal?: AbortSignal,
): Promise<TaskOutput<Name>> {
  return scheduleOf(taskSpec(name), input).runner.run(name, input, { signal });
}
