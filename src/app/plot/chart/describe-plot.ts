import { greatest, least } from "d3-array";
import { formatQuantity } from "../../../core/quantity/format.ts";
import type { ChartDot, ChartPoint, Plot } from "./types.ts";

type Known = readonly [x: number, y: number, ...rest: unknown[]];

/** A label for the middle of a sentence. An abbreviation or a person's name keeps its capital. */
export function midSentence(label: string): string {
  return label.replace(/^(?!Weibull|Swerling|Ripley)[A-Z](?=[a-z])/, (first) =>
    first.toLowerCase(),
  );
}

export function subjectOfPlot({ x, y }: Plot): string {
  return `${y.quantity.label} against ${midSentence(x.quantity.label)}`;
}

export function nameOfPlot({ x, y }: Plot): string {
  return `Chart of ${y.quantity.label} against ${x.quantity.label}`;
}

/** Where a series starts and ends, and any peak or trough between that shows in three digits. */
function courseOf(points: readonly (ChartPoint | ChartDot)[], { x, y }: Plot): string | undefined {
  const known = points.filter((point) => point[1] !== null) as Known[];
  const [first, last] = [known[0], known.at(-1)];
  if (!first || !last) return undefined;
  const height = (point: Known) => formatQuantity(point[1], y.quantity.unit);
  const place = (point: Known) =>
    `${height(point)} at ${formatQuantity(point[0], x.quantity.unit)}`;
  const turn = (word: string, point: Known = first) =>
    [first, last].map(height).includes(height(point)) ? "" : `, ${word} ${place(point)}`;

  if (first === last) return place(first);
  const peak = turn(
    "highest",
    greatest(known, (point) => point[1]),
  );
  const trough = turn(
    "lowest",
    least(known, (point) => point[1]),
  );
  return `from ${place(first)} to ${place(last)}${peak}${trough}`;
}

/** A chart in words: its axes, and the course of each series. */
export function describePlot(plot: Plot): string {
  const { lines, dots = [] } = plot.data;
  const sentences = [...lines, ...dots].flatMap((series) => {
    const course = courseOf(series.points, plot);
    const name = "plain" in series && series.plain ? series.name : series.name.replaceAll("_", " ");
    return course === undefined ? [] : `${name}: ${course}.`;
  });
  return [`${nameOfPlot(plot)}.`, ...sentences].join(" ");
}
