import { ARROWS } from "../handle.tsx";
import type { Box, Point } from "../viewport.ts";
import { checkRoom, chooseTool, commit, deleteItem, describePoint } from "./editor-store.ts";
import { select, selectedIn, toolInHand, useEditor } from "./editor-store.ts";
import { create, moveBy, movePoint, resize, turnTo } from "./edits.ts";
import { axesOf, endsOf, FORMS, isLine, isPath, type Shape } from "./shapes.ts";
import { itemAt, neighbourOf, type Sheet } from "./sheet.ts";
import { middleOf, plus, snapInside, stepOf, widthOf } from "./snap.ts";
import { addCorner, lineSoFar, pressLineKey } from "./trail.ts";

export const KEYS_HELP =
  "Arrows move the cursor, or what is selected; with Shift, finely. Enter places with the tool in hand, or selects what is nearest. N and P select the next and previous item by range. Plus and minus resize, and square brackets change a line's length or turn a radar. Enter twice at one place finishes a line of many corners. Delete removes. Escape lets go.";

const GROWTH: Partial<Record<string, number>> = { "+": 1, "=": 1, "-": -1, _: -1 };
const STRETCH: Partial<Record<string, number>> = { "]": 1, "[": -1 };
const TURN: Partial<Record<string, 1 | -1>> = { n: 1, N: 1, p: -1, P: -1 };

const COARSE_STEPS = 10;
/** The turn for each step of a stride. */
const TURN_DEG = 1;
const GROWTH_SHARE = 0.1;

/** Shows the keyboard's cursor, which starts to the right of the middle. */
export function showCursor({ box }: Sheet): Point {
  const start = plus(middleOf(box), [widthOf(box) / 4, 0]);
  const cursor = snapInside(useEditor.getState().cursor ?? start, box);
  useEditor.setState({ cursor });
  return cursor;
}

function moveCursor(sheet: Sheet, to: Point): void {
  const cursor = snapInside(to, sheet.box);
  const { lineStart } = useEditor.getState();
  const tool = toolInHand(sheet);
  const draft = tool && lineStart ? lineSoFar(sheet, tool, cursor) : null;
  useEditor.setState({ cursor, draft, announcement: describePoint(cursor) });
}

function enter(sheet: Sheet, cursor: Point): void {
  const { lineStart } = useEditor.getState();
  const tool = toolInHand(sheet);
  if (!tool) select(sheet, selectedIn(sheet) ?? itemAt(sheet, cursor, Infinity));
  if (!tool || !checkRoom(sheet, tool)) return;
  if (isPath(tool)) {
    addCorner(sheet, tool, cursor, stepOf(sheet.box) / 2);
    return;
  }
  if (isLine(tool) && !lineStart) {
    const announcement = `The ${tool.kind} starts here. Move to its other end, and press Enter.`;
    useEditor.setState({ lineStart: cursor, selection: null, announcement });
    return;
  }
  const item = create(sheet, tool, lineStart ?? cursor, cursor);
  if (!item) return;
  chooseTool("select");
  commit(sheet, item);
}

function escape(sheet: Sheet): void {
  const { tool, lineStart } = useEditor.getState();
  chooseTool(lineStart ? tool : "select");
  if (lineStart) useEditor.setState({ announcement: `The ${toolInHand(sheet)?.kind} is dropped.` });
  else select(sheet, null);
}

/** The shape after a key that moves or resizes it, or null for any other key. */
function reshaped(shape: Shape, box: Box, key: string, strideM: number): Shape | null {
  const [arrow, growth, stretch] = [ARROWS[key], GROWTH[key], STRETCH[key]];
  const { form, size, points } = shape;
  if (arrow) return moveBy(shape, plus([0, 0], arrow, strideM), box);
  if (growth && FORMS[form].size)
    return resize(shape, size + growth * Math.max(GROWTH_SHARE * size, stepOf(box)), box);
  if (stretch && form === "aimed")
    return turnTo(shape, (shape.headingDeg ?? 0) - (stretch * TURN_DEG * strideM) / stepOf(box));
  if (!stretch || !isLine(shape)) return null;
  const end = plus(endsOf(shape)[1], axesOf(shape).along, stretch * strideM);
  return movePoint(shape, points.length - 1, snapInside(end, box));
}

/** Acts on a key pressed on the surface, and says whether it meant anything there. */
export function pressKey(sheet: Sheet, key: string, fine: boolean): boolean {
  if (pressLineKey(sheet, key)) return true;
  const item = selectedIn(sheet);
  const strideM = stepOf(sheet.box) * (fine ? 1 : COARSE_STEPS);
  const shape = item && reshaped(item.shape, sheet.box, key, strideM);
  const [arrow, turn] = [ARROWS[key], TURN[key]];

  if (shape) commit(sheet, { ...item, shape });
  else if (item && (key === "Delete" || key === "Backspace")) deleteItem(sheet, item);
  else if (arrow) moveCursor(sheet, plus(showCursor(sheet), arrow, strideM));
  else if (key === "Enter" || key === " ") enter(sheet, showCursor(sheet));
  else if (key === "Escape") escape(sheet);
  else if (turn) {
    chooseTool("select");
    select(sheet, neighbourOf(sheet, item, turn));
  } else return false;
  return true;
}
