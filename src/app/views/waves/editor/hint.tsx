import { clsx } from "clsx";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import { useEditor, useSelected, type Tool } from "./editor-store.ts";
import type { Item } from "./items.ts";

const FOR_TOOL: Record<Tool, string> = {
  select: "Pick a shape above to draw, or drag one to move it.",
  circle: "Press the field to add a cylinder; drag to size it.",
  square: "Press the field to add a square; drag to size it.",
  wall: "Drag out a wall, or press at each of its ends.",
  target: "Press to mark the target. It scatters nothing.",
  probe: "Press to add a probe, which traces the field there.",
};

function pointerHint(tool: Tool, item: Item | null, wallBegun: boolean): string {
  if (wallBegun) return "Now the wall's other end.";
  if (tool !== "select" || !item) return FOR_TOOL[tool];
  if (item.kind === "wall") return "Drag the wall, or a handle for an end or thickness.";
  return item.kind === "scatterer" ? "Drag it to move, or its handle to resize." : "Drag to move.";
}

function keyboardHint(tool: Tool, item: Item | null, wallBegun: boolean): string {
  if (wallBegun) return "Arrows move to the wall's other end, Enter sets it, Esc drops it.";
  if (item?.kind === "wall")
    return "Arrows move, + and − thicken, [ and ] lengthen, Delete removes.";
  if (item?.kind === "scatterer")
    return "Arrows move, + and − resize, Delete removes, Esc lets go.";
  if (item) return "Arrows move, Delete removes, Esc lets go.";
  if (tool === "select") return "Arrows move the cursor, Enter picks the nearest, N the next.";
  return "Arrows move the cursor (finely with Shift), and Enter places.";
}

/** One line on what to do next. */
export function Hint({ scene }: { scene: Scene }) {
  const tool = useEditor((state) => state.tool);
  const byKeyboard = useEditor((state) => state.cursor !== null);
  const wallBegun = useEditor((state) => state.wallStart !== null);
  const refusal = useEditor((state) => state.refusal);
  const item = useSelected(scene);
  return (
    <p className={clsx("truncate text-xs", refusal ? "font-medium text-warning" : "text-muted")}>
      {refusal ?? (byKeyboard ? keyboardHint : pointerHint)(tool, item, wallBegun)}
    </p>
  );
}
