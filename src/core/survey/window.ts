import type { Placement, Survey, SurveyWindow } from "./survey.ts";

export function boundingBox({ x, y }: Pick<Survey, "x" | "y">): SurveyWindow {
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let point = 0; point < x.length; point++) {
    x0 = Math.min(x0, x[point]!);
    x1 = Math.max(x1, x[point]!);
    y0 = Math.min(y0, y[point]!);
    y1 = Math.max(y1, y[point]!);
  }
  return [x0, y0, x1, y1];
}

export function areaOf([x0, y0, x1, y1]: SurveyWindow): number {
  return (x1 - x0) * (y1 - y0);
}

/** Where the radar stands until it is moved. */
export function centralPlacement([x0, y0, x1, y1]: SurveyWindow): Placement {
  return { x: (x0 + x1) / 2, y: (y0 + y1) / 2, headingDeg: 0 };
}
