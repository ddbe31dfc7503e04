import { create } from "zustand";
import { DEFAULT_MATERIAL, SCENE_LIMITS } from "../../../../core/fdtd/scene.ts";
import type { Point, Scene } from "../../../../core/fdtd/scene.ts";
import { editScene } from "../../../state/scene-edits.ts";
import { describeItem, nameOf } from "./describe.ts";
import { remove, withMaterial, type Addition, type Placeable } from "./edits.ts";
import { countOf, type Item, type Material } from "./items.ts";
import { MAX_PROBES } from "./probe-pens.ts";

export type Tool = "select" | "wall" | Placeable;

interface EditorState {
  tool: Tool;
  /** Whether new bodies conduct. */
  conducting: boolean;
  /** The last permittivity typed, which new dielectrics take. */
  permittivity: number;
  /** `among` is how many of its kind there were. If that changes, the index means nothing. */
  selection: (Item & { among: number }) | null;
  /** The scene during a drag. The wave runs on undisturbed until the drag ends. */
  draft: Addition | null;
  /** The first end of a wall that awaits its second. */
  wallStart: Point | null;
  /** Where the keyboard points, while it is in use. */
  cursor: Point | null;
  /** Why the last attempt did nothing. */
  refusal: string | null;
  announcement: string;
}

export const useEditor = create<EditorState>(() => ({
  tool: "select",
  conducting: true,
  permittivity: DEFAULT_MATERIAL.permittivity,
  selection: null,
  draft: null,
  wallStart: null,
  cursor: null,
  refusal: null,
  announcement: "",
}));

export function selectedIn(scene: Scene, { selection } = useEditor.getState()): Item | null {
  if (!selection) return null;
  return countOf(scene, selection.kind) === selection.among ? selection : null;
}

export function useSelected(scene: Scene | undefined): Item | null {
  return useEditor((state) => (scene ? selectedIn(scene, state) : null));
}

export function newMaterial(): Material {
  const { conducting, permittivity } = useEditor.getState();
  return conducting ? "conductor" : permittivity;
}

export function announce(announcement: string): void {
  useEditor.setState({ announcement });
}

export function chooseTool(tool: Tool): void {
  useEditor.setState({ tool, selection: null, draft: null, wallStart: null, refusal: null });
}

export function select(scene: Scene, item: Item | null): void {
  useEditor.setState({
    selection: item && { ...item, among: countOf(scene, item.kind) },
    announcement: item ? describeItem(scene, item) : "Nothing is selected.",
    refusal: null,
  });
}

/** Makes `next` the scene, with `item` selected. An edit that changes nothing is no undo step. */
export function commit(scene: Scene, next: Scene, item: Item): void {
  if (JSON.stringify(next) !== JSON.stringify(scene)) editScene(next);
  select(next, item);
}

export function deleteItem(scene: Scene, item: Item): void {
  editScene(remove(scene, item));
  const announcement = `${nameOf(scene, item)} deleted.`;
  useEditor.setState({ selection: null, refusal: null, announcement });
}

/** Sets the material of new bodies, and of `item` if there is one. */
export function chooseMaterial(scene: Scene, item: Item | null, conducting: boolean): void {
  useEditor.setState({ conducting });
  if (item) commit(scene, withMaterial(scene, item, newMaterial()), item);
}

/** Whether the scene has room for one more of what the tool places. If not, the hint says so. */
export function checkRoom(scene: Scene, tool: Tool): boolean {
  if (tool === "select" || tool === "target") return true;
  const kind = tool === "circle" || tool === "square" ? "scatterer" : tool;
  const limits = { probe: MAX_PROBES, wall: SCENE_LIMITS.walls };
  const most = kind === "scatterer" ? SCENE_LIMITS.scatterers : limits[kind];
  if (countOf(scene, kind) < most) return true;
  const refusal = `There is room for ${most} ${kind}s. Move or delete one.`;
  useEditor.setState({ refusal, announcement: refusal });
  return false;
}
