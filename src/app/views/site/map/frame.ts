import { useState } from "react";
import { clamp } from "../../../../core/math/spacing.ts";
import type { SurveyWindow } from "../../../../core/survey/survey.ts";
import { mapViewport, pxPerM, type Viewport } from "../../../plot/viewport.ts";
import { useGesture } from "../../../state/gesture-store.ts";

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
export function fitFrame(width: number, surveyed: SurveyWindow, window: SurveyWindow): Viewport {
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
  const heightM = height * (mPerPx > 0 ? mPerPx : 1);
  const middle = [(left + right) / 2, (bottom + top) / 2] as const;
  return mapViewport({ x: 0, y: 0, width, height }, heightM, middle);
}

/** Follows `fitted` at rest, and is still during a drag, or an edge would run from the pointer. */
export function useHeldViewport(fitted: Viewport): Viewport {
  const dragging = useGesture((gesture) => gesture.dragging);
  const [shown, setShown] = useState(fitted);
  if (dragging || JSON.stringify(shown) === JSON.stringify(fitted)) return shown;
  setShown(fitted);
  return fitted;
}

/** Drops the digits that are finer than a pixel, so that a drag leaves numbers fit to read. */
export function roundToPixel(view: Viewport, metres: number): number {
  return Number(metres.toFixed(clamp(Math.ceil(Math.log10(pxPerM(view))), 0, 12)));
}
