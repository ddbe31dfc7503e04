import { create } from "zustand";
import { useShallow } from "zustand/shallow";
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
  cursor: null,
  warning: null,
  announcement: "",
}));

export function selectedIn(sheet: Sheet, { selection } = useEditor.getState()): Item | null {
  if (!selection) return null;
  const { kind, index, among } = selection;
  const shapes = shapesOf(sheet, kind);
  const shape = shapes[index];
  return shape && shapes.length === among ? { kind, index, shape } : null;
}

export function useSelected(sheet: Sheet | undefined): Item | null {
  return useEditor(useShallow((state) => (sheet ? selectedIn(sheet, state) : null)));
}

/** Undefined while selecting. */
export const toolInHand = (sheet: Sheet) => sheet.tools[useEditor.getState().tool];

export function chooseTool(tool: string): void {
  useEditor.setState({ tool, selection: null, draft: null, lineStart: null, warning: null });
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

/** Saves an item and selects it. An edit that changes nothing is no undo step. */
export function commit(sheet: Sheet, item: Item): void {
  const isSame =
    JSON.stringify(item.shape) === JSON.stringify(shapesOf(sheet, item.kind)[item.index]);
  select(isSame ? sheet : sheet.save(item), item);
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
  const warning = `There is room for ${max} ${tool.kind}s. Move or delete one.`;
  useEditor.setState({ warning, announcement: warning });
  return false;
}
