import { useMemo } from "react";
import { create } from "zustand";
import { formatNumber } from "../../../core/quantity/format.ts";
import type { Point } from "../viewport.ts";
import { isSingle } from "./edits.ts";
import { centreOf } from "./shapes.ts";
import { nameOf, shapesOf, type Item, type Sheet, type Tool } from "./sheet.ts";

/** The element that takes the editor's presses and keys. */
export const SURFACE_ID = "drawing-surface";

interface EditorState {
  /** "select", or a key of the sheet's tools. */
  tool: string;
  /** `among` is the length of its list. If that changes, the index means nothing. */
  selection: { kind: string; index: number; among: number } | null;
  /** The item being dragged or drawn. The model changes only when that ends. */
  draft: Item | null;
  /** The first end of a line that awaits its second. */
  lineStart: Point | null;
  /** The corners so far of a path or an area. */
  trail: readonly Point[];
  /** The digits typed so far of the next side's length. */
  typedLength: string;
  /** Where the keyboard points, while it is in use. */
  cursor: Point | null;
  /** Why the last attempt did nothing. */
  warning: string | null;
  announcement: string;
}

/** One editor is on the page at a time. */
export const useEditor = create<EditorState>(() => ({
  tool: "select",
  selection: null,
  draft: null,
  lineStart: null,
  trail: [],
  typedLength: "",
  cursor: null,
  warning: null,
  announcement: "",
}));

export function selectedIn(
  sheet: Sheet,
  { selection }: Pick<EditorState, "selection"> = useEditor.getState(),
): Item | null {
  if (!selection) return null;
  const { kind, index, among } = selection;
  const shapes = shapesOf(sheet, kind);
  const shape = shapes.at(index);
  return shape && shapes.length === among ? { kind, index, shape } : null;
}

export function useSelected(sheet: Sheet | undefined): Item | null {
  const selection = useEditor((state) => state.selection);
  return useMemo(() => (sheet ? selectedIn(sheet, { selection }) : null), [sheet, selection]);
}

/** Undefined while selecting. */
export const toolInHand = (sheet: Sheet) => sheet.tools[useEditor.getState().tool];

/** The state with no line begun. */
export const NO_LINE = { draft: null, lineStart: null, trail: [], typedLength: "" } as const;

export function chooseTool(tool: string): void {
  useEditor.setState({ ...NO_LINE, tool, selection: null, warning: null });
}

export function warn(warning: string): void {
  useEditor.setState({ warning, announcement: warning });
}

export function describePoint([x, y]: Point): string {
  return `x ${formatNumber(x, 4)} m, y ${formatNumber(y, 4)} m`;
}

function describeItem(sheet: Sheet, item: Item): string {
  const parts = [nameOf(sheet, item), sheet.detail?.(item), describePoint(centreOf(item.shape))];
  return [...parts, sheet.measure(item.shape)].filter(Boolean).join(", ");
}

export function select(sheet: Sheet, item: Item | null): void {
  useEditor.setState({
    selection: item && { ...item, among: shapesOf(sheet, item.kind).length },
    announcement: item ? describeItem(sheet, item) : "Nothing is selected.",
    warning: null,
  });
}

/** Saves an item and selects it, or says why not. An edit that changes nothing is no undo step. */
export function commit(sheet: Sheet, item: Item): boolean {
  const isSame =
    JSON.stringify(item.shape) === JSON.stringify(shapesOf(sheet, item.kind).at(item.index));
  const problem = isSame ? undefined : sheet.check?.(item);
  if (problem) warn(problem);
  else select(isSame ? sheet : sheet.save(item), item);
  return !problem;
}

export function deleteItem(sheet: Sheet, item: Item): void {
  sheet.remove(item);
  const announcement = `${nameOf(sheet, item)} deleted.`;
  useEditor.setState({ selection: null, warning: null, announcement });
}

/** Whether the sheet has room for one more of what the tool places. If not, the hint says so. */
export function checkRoom(sheet: Sheet, tool: Tool): boolean {
  const { shapes = [], max = 0 } = sheet.lists[tool.kind] ?? {};
  if (shapes.length < max || isSingle(sheet, tool)) return true;
  warn(`There is room for ${max} ${tool.kind}s. Move or delete one.`);
  return false;
}
