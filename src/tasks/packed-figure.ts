import type { Figure, Point, TheorySeries } from "../core/studies/figures/types.ts";

type PackedSeries = Omit<TheorySeries, "points"> & { points: Float64Array };

/** A figure of curves on its way from a worker. A message is slow to read many small arrays from. */
export type PackedFigure = Omit<Figure, "series"> & { series: PackedSeries[] };

function packPoints(points: readonly Point[]): Float64Array {
  const packed = new Float64Array(2 * points.length);
  points.forEach(([x, y], index) => {
    packed[2 * index] = x;
    packed[2 * index + 1] = y ?? NaN;
  });
  return packed;
}

function unpackPoints(packed: Float64Array): Point[] {
  const points: Point[] = [];
  for (let index = 0; index < packed.length; index += 2) {
    const y = packed[index + 1] ?? NaN;
    points.push([packed[index] ?? NaN, Number.isNaN(y) ? null : y]);
  }
  return points;
}

export function packFigure(figure: Figure): PackedFigure {
  const curves = figure.series.filter((series) => series.kind === "theory");
  return {
    ...figure,
    series: curves.map((each) => ({ ...each, points: packPoints(each.points) })),
  };
}

export function unpackFigure(figure: PackedFigure): Figure {
  const series = figure.series.map((each) => ({ ...each, points: unpackPoints(each.points) }));
  return { ...figure, series };
}
