import type { Point, Scene } from "../../../../core/fdtd/scene.ts";
import { checkRoom, newMaterial, select, selectedIn, useEditor } from "./editor-store.ts";
import { addWall, moveBy, place, resize, type Addition } from "./edits.ts";
import { alignEnd, cornersOf, handleAt, type Handle } from "./handles.ts";
import { centreOf, distance, itemAt, type Item } from "./items.ts";

/** A pointer's place, with the size of a pixel and how far the pointer reaches, in metres. */
export interface Aim {
  point: Point;
  pixelM: number;
  reachM: number;
}

/** What a press leads to: the result with the pointer dragged to a point, or not dragged at all. */
export type Gesture = (draggedTo: Point | null) => Addition | null;

/** What a press would take hold of. A placing tool takes only its own kind, and so can overlay others. */
export function gripAt(scene: Scene, aim: Aim): { item: Item; handle?: Handle } | null {
  const { tool, wallStart } = useEditor.getState();
  if (wallStart || tool === "target") return null;
  const selected = selectedIn(scene);
  const handle = selected && handleAt(scene, selected, aim.point, aim);
  // The next wall often starts where the last one ends.
  if (tool === "wall") return null;
  if (handle) return { item: selected, handle };

  const item = itemAt(scene, aim.point, tool === "circle" || tool === "square" ? 0 : aim.reachM);
  const ownKind = tool === "probe" ? "probe" : "scatterer";
  return item && (tool === "select" || item.kind === ownKind) ? { item } : null;
}

/** The wall from `start` to a pointer. */
export function wallTo(scene: Scene, start: Point, point: Point, pixelM: number): Addition | null {
  const end = alignEnd(point, start, cornersOf(scene), pixelM);
  return addWall(scene, [start, end], newMaterial());
}

function drawWall(scene: Scene, { point, pixelM }: Aim): Gesture {
  const { wallStart } = useEditor.getState();
  const start = wallStart ?? alignEnd(point, point, cornersOf(scene), pixelM);
  useEditor.setState({ wallStart: start, selection: null });
  return (draggedTo) => {
    if (!draggedTo && !wallStart) return null;
    return wallTo(scene, start, draggedTo ?? point, pixelM);
  };
}

/** Begins what the tool in hand does at a press. Null leaves the press to the browser. */
export function beginGesture(scene: Scene, aim: Aim): Gesture | null {
  const { tool } = useEditor.getState();
  const { point } = aim;
  const shiftTo = ([x, y]: Point): Point => [x - point[0], y - point[1]];

  const grip = gripAt(scene, aim);
  if (grip) {
    const { item, handle } = grip;
    const drag = handle?.drag ?? ((shift: Point) => moveBy(scene, item, shift));
    select(scene, item);
    return (to) => ({ item, scene: to ? drag(shiftTo(to)) : scene });
  }

  if (tool === "select" || !checkRoom(scene, tool)) return null;
  if (tool === "wall") return drawWall(scene, aim);

  const added = place(scene, tool, point, newMaterial());
  const { item } = added;
  return (to) => {
    if (!to) return added;
    if (item.kind !== "scatterer") return { item, scene: moveBy(added.scene, item, shiftTo(to)) };
    return { item, scene: resize(added.scene, item, distance(centreOf(added.scene, item), to)) };
  };
}
