import type { Span } from "../../math/spacing.ts";
import { PARAMETERS, type NumericKey } from "../../scenario/parameters.ts";
import { COUNT, SWITCH_OPTIONS, type Setting } from "./setting.ts";

/** A lesson's own copy of a parameter. It accepts only the span that its step's picture can show. */
function lessonCopy(parameter: NumericKey, start: number, slider: Span) {
  const { label, symbol, unit, help } = PARAMETERS[parameter];
  const { min, max } = slider;
  const words = { label, symbol, unit, help };
  return { kind: "number", parameter, ...words, default: start, min, max, slider } as const;
}

const HELD_RCS = {
  kind: "choice",
  parameter: "rcsConvention",
  label: "RCS held fixed",
  help: PARAMETERS.rcsConvention.help,
  default: "mean",
  options: { mean: "Mean", scale: "Scale" },
} as const;

/** The controls of the steps. One with a `parameter` sets that key of its step's scenario. */
export const LESSON_CONTROLS = {
  "learn.echoRangeM": lessonCopy("targetRangeM", 40, { min: 20, max: 80, scale: "linear" }),
  "learn.echoThreshold": lessonCopy("thresholdRatio", 4, { min: 1, max: 100, scale: "log" }),
  "learn.cellBandwidthHz": lessonCopy("bandwidthHz", 5e7, { min: 2e7, max: 1e9, scale: "log" }),
  "learn.cellRangeM": lessonCopy("targetRangeM", 15, { min: 7, max: 21, scale: "linear" }),
  "learn.layouts": {
    ...COUNT,
    label: "Layouts drawn",
    default: 5000,
    min: 1,
    max: 10_000,
    slider: { min: 1, max: 10_000, scale: "log" },
    help: "How many random layouts to try. Four times as many halve the uncertainty.",
  },
  "learn.layoutDensityPerM2": lessonCopy("clutterDensityPerM2", 0.02, {
    min: 0.001,
    max: 0.1,
    scale: "log",
  }),
  "learn.powerDbm": {
    ...lessonCopy("txPowerDbm", 0, { min: -20, max: 60, scale: "linear" }),
    label: "Power",
  },
  "learn.powerDensityPerM2": lessonCopy("clutterDensityPerM2", 0.01, {
    min: 0.001,
    max: 0.1,
    scale: "log",
  }),
  "learn.bandwidthHz": lessonCopy("bandwidthHz", 5e7, { min: 1e7, max: 1e9, scale: "log" }),
  "learn.bandwidthRangeM": lessonCopy("targetRangeM", 50, { min: 40, max: 100, scale: "linear" }),
  "learn.shape": lessonCopy("weibullShape", 0.7, { min: 0.5, max: 5, scale: "log" }),
  "learn.shapeConvention": HELD_RCS,
  "learn.suppressionDb": lessonCopy("clutterSuppressionDb", 0, {
    min: 0,
    max: 50,
    scale: "linear",
  }),
  "learn.falseAlarmRate": lessonCopy("falseAlarmRate", 1e-6, { min: 1e-9, max: 0.1, scale: "log" }),
  "learn.wavesDensityPerM2": lessonCopy("clutterDensityPerM2", 0.05, {
    min: 0.01,
    max: 0.1,
    scale: "log",
  }),
} as const satisfies Record<string, Setting>;

export type LessonControl = keyof typeof LESSON_CONTROLS;

export const LEARN_SETTINGS = {
  ...LESSON_CONTROLS,
  "learn.answers": {
    kind: "list",
    label: "Predictions made, each as its step and a letter, or x for one skipped",
    default: [],
    pattern: /^[1-8][a-dx]$/,
  },
  "learn.seed": {
    ...COUNT,
    label: "The lesson's seed",
    default: 1,
    min: 0,
    max: Number.MAX_SAFE_INTEGER,
    slider: { min: 0, max: 100, scale: "linear" },
    help: "Picks the lesson's random draws, and leaves those of the other views alone.",
  },
  "learn.presenting": {
    kind: "choice",
    label: "Present",
    help: "Shows the lesson alone, in large type.",
    default: "off",
    options: SWITCH_OPTIONS,
  },
} as const satisfies Record<string, Setting>;
