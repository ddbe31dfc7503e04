import { useLayoutEffect, useState } from "react";
import { create } from "zustand";
import { clamp } from "../../../core/math/spacing.ts";
import { zonePoints, type Plan } from "../../../core/plan/plan.ts";
import type { SurveyWindow } from "../../../core/survey/survey.ts";
import { middleOf, minus, plus } from "../../plot/draw/snap.ts";
import { mapViewport, pxPerM, type Box, type Point, type Viewport } from "../../plot/viewport.ts";
import { useDocument } from "../../state/document-store.ts";
import { useGesture } from "../../state/gesture-store.ts";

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
function useHeldViewport(fitted: Viewport): Viewport {
  const dragging = useGesture((gesture) => gesture.dragging);
  const [shown, setShown] = useState(fitted);
  if (dragging || JSON.stringify(shown) === JSON.stringify(fitted)) return shown;
  setShown(fitted);
  return fitted;
}

/** The room around a plan, as a share of its longer side. */
const PLAN_SURROUND = 0.08;
/** A plan of a radar or two is shown in at least a room's worth of ground. */
const MIN_PLAN_M = 4;
const HEIGHT_M = { min: 0.5, max: 1e6 };

const boxOf = ({ x, y }: Viewport): Box => [x.min, y.min, x.max, y.max];

function cornersOf([x0, y0, x1, y1]: Box): Point[] {
  return [
    [x0, y0],
    [x1, y1],
  ];
}

function boxAround(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

function pointsOf({ radars, walls, zone, mounts }: Plan): Point[] {
  return [
    ...radars.map(({ x, y }): Point => [x, y]),
    ...walls.flatMap(({ from, to }) => [from, to]),
    ...(zone ? zonePoints(zone) : []),
    ...mounts.flat(),
  ];
}

/** Fits the plan and the window. A zone is what matters, so with one a wider survey is cut off. */
export function fitPlan(width: number, surveyed: Box, window: Box, plan: Plan): Viewport {
  const points = pointsOf(plan);
  if (!plan.zone) {
    const box = boxAround([...points, ...cornersOf(window)]);
    return fitFrame(width, boxAround([...points, ...cornersOf(surveyed)]), box);
  }
  const [x0, y0, x1, y1] = boxAround(points);
  const roomM = PLAN_SURROUND * Math.max(x1 - x0, y1 - y0, MIN_PLAN_M);
  const box: Box = [x0 - roomM, y0 - roomM, x1 + roomM, y1 + roomM];
  return fitFrame(width, box, box);
}

interface Frame {
  /** The ground on show. */
  shown: Box;
  view: Viewport | null;
  /** A frame that stays for as long as the site does. One that was not chosen yields to the plan. */
  held: { view: Viewport; isChosen: boolean } | null;
}

export const useFrame = create<Frame>(() => ({ shown: [0, 0, 10, 10], view: null, held: null }));

export const fitAgain = () => useFrame.setState({ held: null });
export const showFrame = (view: Viewport) => useFrame.setState({ held: { view, isChosen: true } });

const FRAMING_KEYS = ["site.sample", "site.x0", "site.y0", "site.x1", "site.y1"] as const;

// Another site, or another window on it, is fitted afresh.
useDocument.subscribe((now, before) => {
  const isReframed = FRAMING_KEYS.some((key) => now.settings[key] !== before.settings[key]);
  if (isReframed || now.survey?.name !== before.survey?.name) fitAgain();
});

/** Makes an edit, and keeps the frame as it was, so that the map does not jump under the hand. */
export function holdFrame(edit: () => void): void {
  const { view, held } = useFrame.getState();
  edit();
  useFrame.setState({ held: held?.isChosen ? held : view && { view, isChosen: false } });
}

export function panned(view: Viewport, shift: Point): Viewport {
  return mapViewport(view.area, view.y.max - view.y.min, plus(middleOf(boxOf(view)), shift));
}

/** `about` stays where it is in the picture. */
export function zoomed(view: Viewport, factor: number, about?: Point): Viewport {
  const [middle, wasM] = [middleOf(boxOf(view)), view.y.max - view.y.min];
  const heightM = clamp(wasM / factor, HEIGHT_M.min, HEIGHT_M.max);
  const fixed = about ?? middle;
  return mapViewport(view.area, heightM, plus(fixed, minus(middle, fixed), heightM / wasM));
}

/** A held frame at another width shows the same ground from side to side. */
function atWidth(view: Viewport, width: number): Viewport {
  if (width === view.area.width) return view;
  const heightM = ((view.x.max - view.x.min) * view.area.height) / width;
  return mapViewport({ ...view.area, width }, heightM, middleOf(boxOf(view)));
}

/** The map's frame: the one that is held, or else the one that fits. */
export function useMapFrame(width: number, surveyed: Box, window: Box, plan: Plan): Viewport {
  const held = useFrame((frame) => frame.held);
  const pictured = useDocument(({ picture }) => picture?.box);
  // Until a zone is drawn, the whole of a floor plan is wanted.
  const withPicture = (box: Box) =>
    pictured ? boxAround([box, pictured].flatMap(cornersOf)) : box;
  const [x0, y0, x1, y1] = held ? boxOf(held.view) : window;
  const holdsPlan = pointsOf(plan).every(([x, y]) => x >= x0 && x <= x1 && y >= y0 && y <= y1);
  const view = useHeldViewport(
    held && (held.isChosen || holdsPlan)
      ? atWidth(held.view, width)
      : fitPlan(width, withPicture(surveyed), withPicture(window), plan),
  );
  useLayoutEffect(() => useFrame.setState({ view, shown: boxOf(view) }), [view]);
  return view;
}

/** Drops the digits that are finer than a pixel, so that a drag leaves numbers fit to read. */
export function roundToPixel(view: Viewport, metres: number): number {
  return Number(metres.toFixed(clamp(Math.ceil(Math.log10(pxPerM(view))), 0, 12)));
}
