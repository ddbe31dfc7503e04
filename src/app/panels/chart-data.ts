import { formatQuantity } from "../../core/quantity/format.ts";
import { PARAMETERS, type NumericKey } from "../../core/scenario/parameters.ts";
import { PANELS } from "../../core/studies/figures/panels.ts";
import type {
  Figure,
  Mark,
  Panel,
  SampledSeries,
  TheorySeries,
} from "../../core/studies/figures/types.ts";
import { REFERENCE_PEN, seriesPen } from "../plot/chart/pens.ts";
import type { ChartDots, ChartLine, ChartMark, ChartPoint, Pen } from "../plot/chart/types.ts";

const PRINTED_FLOOR = -0.4;
const DOT_NAMES = { simulated: "Monte Carlo, 95%", hybrid: "FDTD and Monte Carlo, 95%" };

/** "α = 1.5", for a legend or a chip. */
export function equationOf(key: NumericKey, value: number | null): string {
  const { symbol, unit } = PARAMETERS[key];
  return `${symbol} = ${formatQuantity(value, unit)}`;
}

const PAPER_SERIES = Object.values(PANELS).flatMap((panel) => panel.series ?? []);

/** A value keeps its pen on every chart: α = 2 is the third pen even where α = 1.5 is not drawn. */
function penOf({ series }: Panel, index = 0): Pen {
  if (!series) return seriesPen(index);
  const everyValue = PAPER_SERIES.filter(({ key }) => key === series.key)
    .flatMap(({ values }) => values)
    .concat(series.values);
  const ranked = [...new Set(everyValue)].sort((a, b) => a - b);
  return seriesPen(ranked.findIndex((value) => value === series.values[index]));
}

function nameOf({ series }: Panel, curve: TheorySeries, besidePins: boolean): string {
  if (series) return equationOf(series.key, curve.scenario[series.key]);
  if (besidePins) return "Current";
  return curve.simulated ? "Simulated" : "Formula";
}

/** The misprinted curve dives without limit, and would flatten the others if the axis followed. */
function printedLine(points: readonly ChartPoint[]): ChartLine {
  const shown = points.filter(([, y]) => y !== null && y >= PRINTED_FLOOR);
  const name = shown.length > 0 ? "(18) as printed" : "(18) as printed: far below zero";
  return { name, pen: REFERENCE_PEN, points: shown, uncropped: points };
}

export function linesOf(panel: Panel, figure: Figure, besidePins = false): ChartLine[] {
  return figure.series.flatMap((series, index) => {
    if (series.kind !== "theory") return [];
    const { points } = series;
    if (series.asPrinted) return printedLine(points);
    return { name: nameOf(panel, series, besidePins), pen: penOf(panel, index), points };
  });
}

export function dotsOf(
  panel: Panel,
  sampled: readonly SampledSeries[],
  stale: boolean,
): ChartDots[] {
  return sampled.map(({ kind, points }, index) => ({
    name: DOT_NAMES[kind],
    pen: penOf(panel, index),
    points,
    stale,
  }));
}

export function requirementRule(required: number): ChartMark {
  return {
    name: `Required ${formatQuantity(required, "number", 6)}`,
    x: null,
    y: required,
  };
}

export function marksOf(panel: Panel, marks: readonly Mark[]): ChartMark[] {
  return marks.map(({ label, x, y, series }) => ({
    name: label,
    x,
    y,
    pen: series === undefined ? undefined : penOf(panel, series),
  }));
}
