import type { Point } from "../viewport.ts";
import { checkRoom, select, selectedIn, toolInHand, useEditor, warn } from "./editor-store.ts";
import { create, handlesOf, isSingle, itemOn, mapPoints, moveBy } from "./edits.ts";
import { resize, turnTowards, type Handle } from "./edits.ts";
import { centreOf, FORMS, isLine, isMarker, isPath, type Shape } from "./shapes.ts";
import { isSame, itemAt, itemsOf, magnetsOf, placeEnd } from "./sheet.ts";
import type { Item, Sheet, Tool } from "./sheet.ts";
import { cling, distance, minus } from "./snap.ts";
import { addCorner, lineSoFar } from "./trail.ts";

/** A pointer's place, with the size of a pixel and how far the pointer reaches, in metres. */
export interface Aim {
  point: Point;
  pixelM: number;
  reachM: number;
}

/** What a press leads to: the result with the pointer dragged to a point, or not dragged at all. */
export type Gesture = ((draggedTo: Point | null) => Item | null) & {
  /** Takes over when the pointer lifts, if it gives true. */
  release?: (draggedTo: Point | null) => boolean;
};

/** The handle within reach, unless the item's own middle is nearer. */
function handleAt(sheet: Sheet, item: Item, { point, pixelM, reachM }: Aim): Handle | undefined {
  const limitM = Math.min(reachM, distance(centreOf(item.shape), point));
  return handlesOf(sheet, item, pixelM)
    .filter(({ at }) => distance(at, point) <= limitM)
    .sort((first, second) => distance(first.at, point) - distance(second.at, point))[0];
}

/** What a press would take hold of. A placing tool takes only its own kind, and so can overlay others. */
export function gripAt(sheet: Sheet, aim: Aim): { item: Item; handle?: Handle } | null {
  const tool = toolInHand(sheet);
  // A line's tool takes nothing, since the next line often starts where the last one ends.
  if (tool && (isLine(tool) || isSingle(sheet, tool))) return null;
  const selected = selectedIn(sheet);
  // A turning knob is on show whether or not its marker is selected.
  const aimed = tool ? [] : itemsOf(sheet).filter(({ shape }) => shape.form === "aimed");
  const under = itemAt(sheet, aim.point, aim.reachM);
  for (const item of selected ? [selected, ...aimed] : aimed) {
    const handle = handleAt(sheet, item, aim);
    const isCovered = under?.shape.form === "aimed" && isLine(item.shape);
    if (handle && !isCovered) return { item, handle };
  }
  const item = tool && FORMS[tool.form].size ? itemAt(sheet, aim.point, 0) : under;
  if (item && sheet.lists[item.kind]?.shortlist && !isSame(item, selected)) return null;
  return item && (!tool || item.kind === tool.kind) ? { item } : null;
}

/** Where the next corner of the line under way goes. */
function nextCorner(sheet: Sheet, { point, pixelM }: Aim): Point {
  const { lineStart, trail } = useEditor.getState();
  const neighbours = [...(lineStart ? [lineStart] : []), ...trail.slice(0, 1)];
  return placeEnd(sheet, point, neighbours, pixelM);
}

/** The line under way, as far as a pointer. Null while it has no length. */
export function lineTo(sheet: Sheet, tool: Tool, aim: Aim): Item | null {
  const { lineStart } = useEditor.getState();
  const end = nextCorner(sheet, aim);
  return lineSoFar(sheet, tool, ...(lineStart && distance(lineStart, end) > 0 ? [end] : []));
}

function drawLine(sheet: Sheet, tool: Tool, aim: Aim): Gesture {
  const { lineStart } = useEditor.getState();
  useEditor.setState({ lineStart: lineStart ?? nextCorner(sheet, aim), selection: null });
  const gesture: Gesture = (to) =>
    to || lineStart ? lineTo(sheet, tool, { ...aim, point: to ?? aim.point }) : null;
  gesture.release = (to) => {
    const isPoint = lineStart && !gesture(to);
    const problem = isPoint && sheet.check?.(itemOn(sheet, tool, [lineStart, lineStart]));
    if (problem) warn(problem);
    return false;
  };
  return gesture;
}

/** Each press adds a corner. A first press that is dragged makes a rectangle or a straight line. */
function drawPath(sheet: Sheet, tool: Tool, aim: Aim): Gesture {
  const isFirst = useEditor.getState().trail.length === 0;
  const start = nextCorner(sheet, aim);
  const gesture: Gesture = (to) => {
    if (!isFirst || !to) return lineTo(sheet, tool, { ...aim, point: to ?? aim.point });
    const end = placeEnd(sheet, to, [start], aim.pixelM);
    if (tool.form !== "area") return itemOn(sheet, tool, [start, end]);
    return itemOn(sheet, tool, [start, [end[0], start[1]], end, [start[0], end[1]]]);
  };
  gesture.release = (to) => {
    // A press that only slipped is a corner too.
    if (isFirst && to && distance(to, aim.point) > aim.reachM) return false;
    const corner = to && !isFirst ? nextCorner(sheet, { ...aim, point: to }) : start;
    addCorner(sheet, tool, corner, aim.reachM);
    return true;
  };
  return gesture;
}

/** Begins what the tool in hand does at a press. Null leaves the press to the browser. */
export function beginGesture(sheet: Sheet, aim: Aim): Gesture | null {
  const { box } = sheet;
  const settle = (shape: Shape) =>
    isMarker(shape) ? mapPoints(shape, (at) => cling(at, magnetsOf(sheet), aim.pixelM)) : shape;
  const grip = gripAt(sheet, aim);
  if (grip) {
    const { item, handle } = grip;
    const drag = handle?.drag ?? ((shift: Point) => settle(moveBy(item.shape, shift, box)));
    select(sheet, item);
    return (to) => (to ? { ...item, shape: drag(minus(to, aim.point)) } : item);
  }

  const tool = toolInHand(sheet);
  if (!tool || !checkRoom(sheet, tool)) return null;
  if (isPath(tool)) return drawPath(sheet, tool, aim);
  if (isLine(tool)) return drawLine(sheet, tool, aim);

  const made = create(sheet, tool, aim.point);
  const item = made && { ...made, shape: settle(made.shape) };
  return (to) => {
    if (!item || !to) return item;
    if (tool.form === "aimed") return { ...item, shape: turnTowards(item.shape, to) };
    const shape = FORMS[tool.form].size
      ? resize(item.shape, distance(centreOf(item.shape), to), box)
      : moveBy(item.shape, minus(to, aim.point), box);
    return { ...item, shape };
  };
}
