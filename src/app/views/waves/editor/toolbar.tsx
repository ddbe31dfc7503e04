import { clsx } from "clsx";
import { BrickWall, Circle, Crosshair, MapPin, MousePointer2, Redo2 } from "lucide-react";
import { Square, Undo2, type LucideIcon } from "lucide-react";
import { memo, useEffect } from "react";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import { useDocument } from "../../../state/document-store.ts";
import { redoScene, undoScene, useSceneHistory } from "../../../state/scene-edits.ts";
import { IconButton } from "../../../ui/button.tsx";
import { Segmented } from "../../../ui/choice.tsx";
import { announce, chooseMaterial, chooseTool, useEditor, useSelected } from "./editor-store.ts";
import type { Tool } from "./editor-store.ts";
import { Hint } from "./hint.tsx";
import { materialOf } from "./items.ts";
import { showCursor } from "./keys.ts";
import { MATERIALS, SURFACE_ID } from "./names.ts";

const TOOLS: readonly { tool: Tool; label: string; icon: LucideIcon }[] = [
  { tool: "select", label: "Select and move", icon: MousePointer2 },
  { tool: "circle", label: "Cylinder", icon: Circle },
  { tool: "square", label: "Square", icon: Square },
  { tool: "wall", label: "Wall", icon: BrickWall },
  { tool: "target", label: "Target", icon: Crosshair },
  { tool: "probe", label: "Probe", icon: MapPin },
];

const NARROWABLE = "h-8! w-8 min-w-6! shrink!";

function travel(forwards: boolean): void {
  const before = useDocument.getState().scene;
  if (forwards) redoScene();
  else undoScene();
  if (useDocument.getState().scene === before) return;
  useEditor.setState({ draft: null, wallStart: null, refusal: null });
  announce(forwards ? "Redone." : "Undone.");
}

function onShortcut(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (key !== "z" && !(key === "y" && event.ctrlKey)) return;
  // A text box has an undo of its own.
  const { target } = event;
  if (target instanceof HTMLInputElement && target.type === "text") return;
  event.preventDefault();
  travel(key === "y" || event.shiftKey);
}

/** The material of the selected body, or else of the next one. */
function MaterialChoice({ scene }: { scene: Scene }) {
  const selecting = useEditor((state) => state.tool === "select");
  const nextConducts = useEditor((state) => state.conducting);
  const selected = useSelected(scene);
  const item = selecting ? selected : null;
  const own = item ? materialOf(scene, item) : undefined;
  const conducting = own === undefined ? nextConducts : own === "conductor";
  const material = conducting ? "conductor" : "dielectric";
  return (
    <>
      <Segmented
        name="drawing.material"
        label="Material to draw with"
        options={MATERIALS}
        value={material}
        onChange={(chosen) => chooseMaterial(scene, item, chosen === "conductor")}
        className="@max-md:hidden"
      />
      <button
        type="button"
        aria-label={`Material: ${MATERIALS[material]}. Press to change it.`}
        onClick={() => chooseMaterial(scene, item, !conducting)}
        className={clsx(
          "h-8 w-17 shrink-0 rounded-lg border text-[11px] font-medium @md:hidden",
          conducting ? "border-slate-600 bg-slate-600 text-white" : "border-line-strong",
        )}
      >
        {MATERIALS[material]}
      </button>
    </>
  );
}

/** The drawing tools, with a line on how to use the one in hand. */
export const Toolbar = memo(function Toolbar({ scene }: { scene: Scene }) {
  const inHand = useEditor((state) => state.tool);
  const { canUndo, canRedo } = useSceneHistory();

  useEffect(() => {
    addEventListener("keydown", onShortcut);
    return () => removeEventListener("keydown", onShortcut);
  }, []);

  function take(tool: Tool, byKeyboard: boolean): void {
    chooseTool(tool);
    if (!byKeyboard) return;
    showCursor(scene);
    document.getElementById(SURFACE_ID)?.focus();
  }

  return (
    <div className="@container flex flex-col gap-1.5">
      <div role="group" aria-label="Drawing tools" className="flex items-center gap-1 @md:gap-2">
        <div className="flex min-w-0 @md:gap-0.5">
          {TOOLS.map(({ tool, label, icon }) => (
            <IconButton
              key={tool}
              look="quiet"
              icon={icon}
              label={label}
              aria-pressed={tool === inHand}
              onClick={({ detail }) => take(tool, detail === 0)}
              className={NARROWABLE}
            />
          ))}
        </div>
        <MaterialChoice scene={scene} />
        <div className="ml-auto flex min-w-0">
          <IconButton
            look="quiet"
            icon={Undo2}
            label="Undo"
            aria-keyshortcuts="Control+Z Meta+Z"
            disabled={!canUndo}
            onClick={() => travel(false)}
            className={NARROWABLE}
          />
          <IconButton
            look="quiet"
            icon={Redo2}
            label="Redo"
            aria-keyshortcuts="Control+Shift+Z Meta+Shift+Z"
            disabled={!canRedo}
            onClick={() => travel(true)}
            className={NARROWABLE}
          />
        </div>
      </div>
      <Hint scene={scene} />
    </div>
  );
});
