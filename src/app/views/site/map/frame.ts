import { clamp } from "../../../../core/math/spacing.ts";
import type { SurveyWindow } from "../../../../core/survey/survey.ts";
import type { Area } from "../../../plot/map/area.ts";

/** The ground that the picture shows, at one scale both ways, with +y up. */
export interface Frame {
  width: number;
  height: number;
  leftM: number;
  topM: number;
  pxPerM: number;
}

export interface Point {
  x: number;
  y: number;
}

/** Room for the window's grips, and to drag them outwards. */
const MARGIN_PX = 14;
const HEIGHT_PX = { min: 240, max: 560 };

/** How much of the survey shows past each edge, as a share of the window's longer side. */
const SURROUND = 0.2;

/** The picture's height follows the survey and not its window, so that an edit moves no card. */
function heightFor(width: number, [x0, y0, x1, y1]: SurveyWindow): number {
  const aspect = x1 > x0 ? (y1 - y0) / (x1 - x0) : 1;
  const height = (width - 2 * MARGIN_PX) * aspect + 2 * MARGIN_PX;
  return Math.round(clamp(height, HEIGHT_PX.min, HEIGHT_PX.max));
}

/** Fits the window, with a little of whatever was surveyed beyond it. A small window zooms in. */
export function fitFrame(width: number, surveyed: SurveyWindow, window: SurveyWindow): Frame {
  const height = heightFor(width, surveyed);
  const [x0, y0, x1, y1] = window;
  const surroundM = SURROUND * Math.max(x1 - x0, y1 - y0);
  const left = clamp(surveyed[0], x0 - surroundM, x0);
  const bottom = clamp(surveyed[1], y0 - surroundM, y0);
  const right = clamp(surveyed[2], x1, x1 + surroundM);
  const top = clamp(surveyed[3], y1, y1 + surroundM);
  const mPerPx = Math.max(
    (right - left) / (width - 2 * MARGIN_PX),
    (top - bottom) / (height - 2 * MARGIN_PX),
  );
  const pxPerM = mPerPx > 0 ? 1 / mPerPx : 1;
  return {
    width,
    height,
    pxPerM,
    leftM: (left + right - width / pxPerM) / 2,
    topM: (bottom + top + height / pxPerM) / 2,
  };
}

export function toPixels({ leftM, topM, pxPerM }: Frame, { x, y }: Point): Point {
  return { x: (x - leftM) * pxPerM, y: (topM - y) * pxPerM };
}

export function toMetres({ leftM, topM, pxPerM }: Frame, { x, y }: Point): Point {
  return { x: leftM + x / pxPerM, y: topM - y / pxPerM };
}

export function areaOn(frame: Frame, [x0, y0, x1, y1]: SurveyWindow): Area {
  const { pxPerM } = frame;
  const corner = toPixels(frame, { x: x0, y: y1 });
  return { ...corner, width: (x1 - x0) * pxPerM, height: (y1 - y0) * pxPerM };
}

/** The nearest pixel that is in the picture. */
export function keptInside({ width, height }: Frame, { x, y }: Point): Point {
  return { x: clamp(x, 0, width), y: clamp(y, 0, height) };
}

/** Drops the digits that are finer than a pixel, so that a drag leaves numbers fit to read. */
export function roundToPixel({ pxPerM }: Frame, metres: number): number {
  return Number(metres.toFixed(clamp(Math.ceil(Math.log10(pxPerM)), 0, 12)));
}
