import { ClutterscopeError } from "../../errors.ts";
import type { Random } from "../../math/random/generator.ts";
import type { Survey, SurveyWindow } from "../survey.ts";
import { areaOf } from "../survey.ts";

export type Points = Pick<Survey, "x" | "y">;

function checkWindow(window: SurveyWindow): void {
  const [x0, y0, x1, y1] = window;
  const area = areaOf(window);
  if (x1 > x0 && y1 > y0 && Number.isFinite(area) && Number.isFinite(area ** -2)) return;
  throw new ClutterscopeError(
    "bad-value",
    `The window from (${x0}, ${y0}) to (${x1}, ${y1}) has no area that can be measured, so it ` +
      "has no density. Give a window whose second corner has the larger x and the larger y.",
    "window",
  );
}

/** Keeps the points that pass a test, which is asked once for each, in order. */
function keep({ x, y }: Points, passes: (point: number) => boolean): Points {
  const [keptX, keptY] = [new Float64Array(x.length), new Float64Array(y.length)];
  let count = 0;
  for (let point = 0; point < x.length; point++) {
    if (!passes(point)) continue;
    keptX[count] = x[point]!;
    keptY[count++] = y[point]!;
  }
  return { x: keptX.subarray(0, count), y: keptY.subarray(0, count) };
}

/** The points in a window, edges included. A window with no area is refused. */
export function pointsInside(points: Points, window: SurveyWindow): Points {
  checkWindow(window);
  const { x, y } = points;
  const [x0, y0, x1, y1] = window;
  return keep(points, (at) => x[at]! >= x0 && x[at]! <= x1 && y[at]! >= y0 && y[at]! <= y1);
}

/** At most so many of the points, with every choice of them equally likely. */
export function thinTo(most: number, points: Points, random: Random): Points {
  const count = points.x.length;
  if (count <= most) return points;
  let wanted = most;
  return keep(points, (point) => {
    const isChosen = random() * (count - point) < wanted;
    if (isChosen) wanted--;
    return isChosen;
  });
}

/** A Poisson pattern, given its count. */
export function uniformPoints(count: number, window: SurveyWindow, random: Random): Points {
  const [x0, y0, x1, y1] = window;
  const between = (from: number, to: number) =>
    new Float64Array(count).map(() => from + (to - from) * random());
  return { x: between(x0, x1), y: between(y0, y1) };
}
