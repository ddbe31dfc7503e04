import type { Point } from "../viewport.ts";
import { checkRoom, select, selectedIn, toolInHand, useEditor } from "./editor-store.ts";
import { create, handlesOf, isSingle, moveBy, resize, type Handle } from "./edits.ts";
import { centreOf, FORMS, isLine } from "./shapes.ts";
import { cornersOf, itemAt, type Item, type Sheet, type Tool } from "./sheet.ts";
import { alignEnd, distance, minus } from "./snap.ts";

/** A pointer's place, with the size of a pixel and how far the pointer reaches, in metres. */
export interface Aim {
  point: Point;
  pixelM: number;
  reachM: number;
}

/** What a press leads to: the result with the pointer dragged to a point, or not dragged at all. */
export type Gesture = (draggedTo: Point | null) => Item | null;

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
  const handle = selected && handleAt(sheet, selected, aim);
  if (handle) return { item: selected, handle };
  const item = itemAt(sheet, aim.point, tool && FORMS[tool.form].size ? 0 : aim.reachM);
  return item && (!tool || item.kind === tool.kind) ? { item } : null;
}

/** The line from `start` to a pointer. */
export function lineTo(
  sheet: Sheet,
  tool: Tool,
  start: Point,
  { point, pixelM }: Aim,
): Item | null {
  return create(sheet, tool, start, alignEnd(point, start, cornersOf(sheet), pixelM));
}

function drawLine(sheet: Sheet, tool: Tool, aim: Aim): Gesture {
  const { lineStart } = useEditor.getState();
  const start = lineStart ?? alignEnd(aim.point, aim.point, cornersOf(sheet), aim.pixelM);
  useEditor.setState({ lineStart: start, selection: null });
  return (to) =>
    to || lineStart ? lineTo(sheet, tool, start, { ...aim, point: to ?? aim.point }) : null;
}

/** Begins what the tool in hand does at a press. Null leaves the press to the browser. */
export function beginGesture(sheet: Sheet, aim: Aim): Gesture | null {
  const { box } = sheet;
  const grip = gripAt(sheet, aim);
  if (grip) {
    const { item, handle } = grip;
    const drag = handle?.drag ?? ((shift: Point) => moveBy(item.shape, shift, box));
    select(sheet, item);
    return (to) => (to ? { ...item, shape: drag(minus(to, aim.point)) } : item);
  }

  const tool = toolInHand(sheet);
  if (!tool || !checkRoom(sheet, tool)) return null;
  if (isLine(tool)) return drawLine(sheet, tool, aim);

  const item = create(sheet, tool, aim.point);
  return (to) => {
    if (!item || !to) return item;
    const shape = FORMS[tool.form].size
      ? resize(item.shape, distance(centreOf(item.shape), to), box)
      : moveBy(item.shape, minus(to, aim.point), box);
    return { ...item, shape };
  };
}
