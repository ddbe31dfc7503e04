import type { InputOf, OutputOf, ProgressOf, TasksOf } from "../core/runner/runner.ts";
import { runToEnd } from "../core/math/steps.ts";
import type { PanelRequest } from "../core/studies/figures/types.ts";
import { STUDY_TASKS } from "../core/studies/tasks.ts";
import { packFigure } from "./packed-figure.ts";

/** Everything that the page's workers can run. */
export const PAGE_TASKS = {
  ...STUDY_TASKS,
  packedFigure: async () => {
    const steps = await STUDY_TASKS.theoryFigure();
    return (request: PanelRequest) => packFigure(runToEnd(steps(request)));
  },

  coverage: async () =>
    (await import("../core/studies/coverage/checked-coverage.ts")).checkedCoverage,
  detection: async () => (await import("../core/studies/detection/detection.ts")).detection,
  facts: async () => (await import("./advice/facts.ts")).facts,
  summary: async () => (await import("./advice/summary.ts")).summary,
  suggestion: async () => (await import("./advice/suggestions.ts")).suggestion,
  derivation: async () => (await import("./derivation/derivation.ts")).derivation,
  layout: async () => (await import("./layout/layout.ts")).drawLayout,
  heatMap: async () => (await import("./heat-map/heat-map.ts")).heatMap,
  thresholdRule: async () => (await import("../core/studies/detection/detection.ts")).thresholdRule,

  margin: async () => (await import("./design/margin.ts")).margin,
  powerLevels: async () => (await import("./design/power-levels.ts")).powerLevels,
  shadowCause: async () => (await import("./design/shadow-cause.ts")).shadowCause,
  shadowFigures: async () => (await import("../core/theory/shadow/law.ts")).shadowFigures,
  snrNeeded: async () => (await import("./design/snr-needed.ts")).snrNeeded,
  reach: async () => (await import("./design/reach.ts")).reach,
  speedCurve: async () => (await import("./design/speed-curve.ts")).speedCurve,
  roc: async () => (await import("./design/roc.ts")).roc,
  suppressionForPd: async () => (await import("./design/suppression-for-pd.ts")).suppressionForPd,
  reliability: async () => (await import("./design/reliability.ts")).siteReliability,
  reliabilityCurves: async () => (await import("./design/reliability.ts")).reliabilityCurves,
  solveReport: async () => (await import("./design/solve-report.ts")).solveReport,
  sensitivity: async () => (await import("./design/sensitivity.ts")).rankSensitivities,

  exactProfile: async () => (await import("./lab/exact-results.ts")).exactProfile,
  exactRatios: async () => (await import("./lab/exact-results.ts")).exactRatios,

  importSurvey: async () => (await import("./site/import-survey.ts")).importSurvey,
  sampleSurvey: async () => (await import("./site/samples.ts")).sampleSurvey,
  siteExamples: async () => (await import("./site/examples.ts")).siteExamples,
  neighbourStatistics: async () => (await import("./site/neighbours.ts")).surveyNeighbours,
  pointPattern: async () => (await import("./site/pattern.ts")).sitePattern,
  siteCoverage: async () => (await import("../core/studies/site/coverage.ts")).siteCoverage,
  siteMap: async () => (await import("./site/map.ts")).siteMap,
  planMap: async () => (await import("./site/plan-map.ts")).planMap,
  zoneSuppression: async () => (await import("./site/zone-suppression.ts")).zoneSuppression,
  siteRangeCurves: async () => (await import("./site/range-curves.ts")).siteRangeCurves,
  siteScene: async () => (await import("./site/scene.ts")).siteScene,
  siteSuppression: async () => (await import("./site/suppression.ts")).siteSuppression,
  placeRadars: async () => (await import("../core/studies/plan/place-radars.ts")).placeRadars,

  openDocument: async () => (await import("../core/document/document-file.ts")).openDocument,
  openSavedFile: async () => (await import("../core/document/saved-file.ts")).openSavedFile,

  echoLooks: async () => (await import("./lesson/echo-looks.ts")).echoLooks,
  manyLayouts: async () => (await import("./lesson/many-layouts.ts")).manyLayouts,
  powerCurve: async () => (await import("./lesson/power-curve.ts")).powerCurve,
  bandwidthTrade: async () => (await import("./lesson/bandwidth-trade.ts")).bandwidthTrade,
  clutterShape: async () => (await import("./lesson/clutter-shape.ts")).clutterShape,
  alarmLevels: async () => (await import("./lesson/alarm-levels.ts")).alarmLevels,
  suppressionCurves: async () => (await import("./lesson/suppression-curves.ts")).suppressionCurves,
};

export type PageTasks = TasksOf<typeof PAGE_TASKS>;
export type TaskName = keyof PageTasks;
export type TaskInput<Name extends TaskName> = InputOf<PageTasks[Name]>;
export type TaskOutput<Name extends TaskName> = OutputOf<PageTasks[Name]>;
export type TaskProgress<Name extends TaskName> = ProgressOf<PageTasks[Name]>;
