import { MAX_SURVEY_POINTS, type Survey } from "../../../../core/survey/survey.ts";
import type { Shape } from "../../../plot/draw/shapes.ts";
import type { Item, List } from "../../../plot/draw/sheet.ts";
import type { Point } from "../../../plot/viewport.ts";

/** Past this, the editor looks only at the scatterer nearest to the pointer. */
const MAX_LISTED = 200;

export function widthAt({ widthM }: Survey, index: number, usualWidthM: number): number {
  const own = widthM?.[index] ?? NaN;
  return Number.isNaN(own) ? usualWidthM : own;
}

function nearestTo({ x, y }: Survey, [toX, toY]: Point): number {
  let [nearest, least] = [0, Infinity];
  for (let index = 0; index < x.length; index++) {
    const squared = ((x[index] ?? 0) - toX) ** 2 + ((y[index] ?? 0) - toY) ** 2;
    if (squared < least) [nearest, least] = [index, squared];
  }
  return nearest;
}

/** A survey's points as circles, each made only when it is asked for. */
export function scattererList(survey: Survey, usualWidthM: number): List {
  const { length } = survey.x;
  function at(index: number): Shape | undefined {
    const [x, y] = [survey.x[index], survey.y[index]];
    if (x === undefined || y === undefined) return undefined;
    return { form: "circle", points: [[x, y]], size: widthAt(survey, index, usualWidthM) / 2 };
  }
  return {
    shapes: { length, at },
    max: MAX_SURVEY_POINTS,
    shortlist: length > MAX_LISTED ? (point) => [nearestTo(survey, point)] : undefined,
  };
}

function spliced(column: Float64Array, index: number, ...values: number[]): Float64Array {
  const rest = column.subarray(index + 1);
  const next = new Float64Array(index + values.length + rest.length);
  next.set(column.subarray(0, index));
  next.set(values, index);
  next.set(rest, index + values.length);
  return next;
}

/** The survey with a scatterer put in. One that has the scenario's width goes on following it. */
export function withScatterer(survey: Survey, { index, shape }: Item, usualWidthM: number): Survey {
  const [x, y] = shape.points[0];
  const isAsWide = shape.size === 0 || 2 * shape.size === widthAt(survey, index, usualWidthM);
  const width = isAsWide ? (survey.widthM?.[index] ?? NaN) : 2 * shape.size;
  const widths = survey.widthM ?? (isAsWide ? undefined : survey.x.map(() => NaN));
  return {
    ...survey,
    x: spliced(survey.x, index, x),
    y: spliced(survey.y, index, y),
    rcsM2: survey.rcsM2 && spliced(survey.rcsM2, index, survey.rcsM2[index] ?? NaN),
    ...(widths && { widthM: spliced(widths, index, width) }),
  };
}

export function withoutScatterer(survey: Survey, index: number): Survey {
  return {
    ...survey,
    x: spliced(survey.x, index),
    y: spliced(survey.y, index),
    rcsM2: survey.rcsM2 && spliced(survey.rcsM2, index),
    ...(survey.widthM && { widthM: spliced(survey.widthM, index) }),
  };
}
