import type { Point } from "../viewport.ts";
import { commit, describePoint, NO_LINE, toolInHand, useEditor, warn } from "./editor-store.ts";
import { itemOn } from "./edits.ts";
import { FORMS, isPath } from "./shapes.ts";
import type { Item, Sheet, Tool } from "./sheet.ts";
import { distance, minus, plus, trim } from "./snap.ts";

/** The line under way, with `next` as one more corner. */
export function lineSoFar(sheet: Sheet, tool: Tool, ...next: Point[]): Item | null {
  const { trail, lineStart } = useEditor.getState();
  const [first, ...rest] = [...(isPath(tool) || !lineStart ? trail : [lineStart]), ...next];
  return first && rest.length > 0 ? itemOn(sheet, tool, [first, ...rest]) : null;
}

function setTrail(sheet: Sheet, tool: Tool, trail: readonly Point[]): void {
  const lineStart = trail.at(-1) ?? null;
  useEditor.setState({ ...NO_LINE, trail, lineStart, selection: null, warning: null });
  useEditor.setState({ draft: lineSoFar(sheet, tool) });
}

/** Saves the line under way. One that is refused stays in hand, to be mended. */
export function finishLine(sheet: Sheet, ...last: Point[]): void {
  const tool = toolInHand(sheet);
  if (!tool) return;
  const item = lineSoFar(sheet, tool, ...last);
  const { minCorners = 2 } = FORMS[tool.form];
  if (!item || item.shape.points.length < minCorners)
    warn(`It needs ${minCorners} corners or more.`);
  else if (commit(sheet, item)) useEditor.setState({ ...NO_LINE, tool: "select" });
}

/** Adds a corner. One within reach of the last finishes the line, and of the first closes it. */
export function addCorner(sheet: Sheet, tool: Tool, at: Point, reachM: number): void {
  const { trail } = useEditor.getState();
  const [first, last] = [trail[0], trail.at(-1)];
  if (first && trail.length > 2 && distance(first, at) <= reachM)
    finishLine(sheet, ...(tool.form === "area" ? [] : [first]));
  else if (last && distance(last, at) <= reachM) finishLine(sheet);
  else {
    setTrail(sheet, tool, [...trail, at]);
    const announcement = `Corner ${trail.length + 1} at ${describePoint(at)}. Enter here again finishes.`;
    useEditor.setState({ announcement });
  }
}

/** The end of a side of the typed length, towards the pointer or the cursor. */
function typedEnd(): Point | null {
  const { lineStart, draft, typedLength } = useEditor.getState();
  const towards = draft?.shape.points.at(-1);
  const lengthM = Number(typedLength);
  if (!lineStart || !towards || !(lengthM > 0) || distance(lineStart, towards) === 0) return null;
  return trim(plus(lineStart, minus(towards, lineStart), lengthM / distance(lineStart, towards)));
}

/** Acts on a key that types a side's length, takes back a corner or finishes, and says if it did. */
export function pressLineKey(sheet: Sheet, key: string): boolean {
  const { lineStart, trail, typedLength, cursor } = useEditor.getState();
  const tool = toolInHand(sheet);
  if (!tool || !lineStart) return false;
  if (sheet.typed && /^[\d.,]$/.test(key))
    useEditor.setState({ typedLength: typedLength + key.replace(",", "."), warning: null });
  else if (key === "Backspace" && typedLength)
    useEditor.setState({ typedLength: typedLength.slice(0, -1) });
  else if (key === "Backspace") setTrail(sheet, tool, trail.slice(0, -1));
  else if (key === "Enter" && typedLength) {
    const end = typedEnd();
    useEditor.setState({ typedLength: "", cursor: cursor && (end ?? cursor) });
    if (!end) warn("Point the way that the side runs, then type its length in metres.");
    else if (isPath(tool)) addCorner(sheet, tool, end, 0);
    else finishLine(sheet, end);
  } else if (key === "Enter" && isPath(tool) && !cursor) finishLine(sheet);
  else return false;
  return true;
}
