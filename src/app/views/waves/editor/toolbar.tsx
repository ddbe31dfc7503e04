import {
  BrickWall,
  Circle,
  Crosshair,
  MapPin,
  MousePointer2,
  Redo2,
  Square,
  Undo2,
  type LucideIcon,
} from "lucide-react";
import { memo, useEffect, type MouseEvent } from "react";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import { redoScene, undoScene, useSceneHistory } from "../../../state/scene-edits.ts";
import { IconButton } from "../../../ui/button.tsx";
import { Select } from "../../../ui/choice.tsx";
import { chooseMaterial, chooseTool, useEditor, useSelected, type Tool } from "./editor-store.ts";
import { Hint } from "./hint.tsx";
import { materialOf } from "./items.ts";
import { MATERIALS, SURFACE_ID } from "./describe.ts";

/** Text has an undo of its own. */
const TEXT_ENTRY = 'textarea, input:not([type]), input[type="text"]';

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (event.target instanceof Element && event.target.matches(TEXT_ENTRY)) return;
  const key = event.key.toLowerCase();
  if (key !== "z" && !(key === "y" && event.ctrlKey)) return;
  event.preventDefault();
  // A drag under way would put back the scene that it began with.
  if (useEditor.getState().draft) return;
  if (key === "y" || event.shiftKey) redoScene();
  else undoScene();
}

/** Ctrl or Cmd with Z undoes, anywhere on the page. With Shift, or as Ctrl+Y, it redoes. */
function useUndoKeys(): void {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
}

const TOOLS: readonly { tool: Tool; label: string; icon: LucideIcon }[] = [
  { tool: "select", label: "Select", icon: MousePointer2 },
  { tool: "circle", label: "Cylinder", icon: Circle },
  { tool: "square", label: "Square", icon: Square },
  { tool: "wall", label: "Wall", icon: BrickWall },
  { tool: "target", label: "Target", icon: Crosshair },
  { tool: "probe", label: "Probe", icon: MapPin },
];

/** As wide as there is room for, down to what fits a small phone. */
const KEY = "h-8! w-8 min-w-6! shrink! border border-transparent";

function pick(tool: Tool, { detail: clicks }: MouseEvent): void {
  chooseTool(tool);
  // A tool picked by keyboard is about to be used by keyboard.
  if (clicks === 0) document.getElementById(SURFACE_ID)?.focus();
}

/** The drawing tools, the material, undo and redo, over a line on what to do next. */
export const Toolbar = memo(function Toolbar({ scene }: { scene: Scene }) {
  const inHand = useEditor((state) => state.tool);
  const newOnesConduct = useEditor((state) => state.conducting);
  const item = useSelected(scene);
  const { canUndo, canRedo } = useSceneHistory();
  useUndoKeys();

  const material = item ? materialOf(scene, item) : undefined;
  const conducting = material === undefined ? newOnesConduct : material === "conductor";

  return (
    <div className="flex w-full min-w-0 flex-col gap-1">
      <div role="group" aria-label="Drawing tools" className="flex items-center sm:gap-1">
        {TOOLS.map(({ tool, label, icon }) => (
          <IconButton
            key={tool}
            look="quiet"
            icon={icon}
            label={label}
            aria-pressed={tool === inHand}
            onClick={(event) => pick(tool, event)}
            className={KEY}
          />
        ))}
        <Select
          name="drawing.material"
          label="Material to draw with"
          options={MATERIALS}
          value={conducting ? "conductor" : "dielectric"}
          onChange={(chosen) => chooseMaterial(scene, item, chosen === "conductor")}
          className="mr-auto ml-1 shrink-0"
        />
        <IconButton
          look="quiet"
          icon={Undo2}
          label="Undo"
          disabled={!canUndo}
          onClick={undoScene}
          className={KEY}
        />
        <IconButton
          look="quiet"
          icon={Redo2}
          label="Redo"
          disabled={!canRedo}
          onClick={redoScene}
          className={KEY}
        />
      </div>
      <Hint scene={scene} />
    </div>
  );
});
