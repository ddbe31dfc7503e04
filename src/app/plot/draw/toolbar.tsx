import { clsx } from "clsx";
import { MousePointer2, Redo2, Undo2 } from "lucide-react";
import { useEffect, type MouseEvent, type ReactNode } from "react";
import type { UndoHistory } from "../../state/undo-history.ts";
import { IconButton } from "../../ui/button.tsx";
import { chooseTool, selectedIn, SURFACE_ID, useEditor } from "./editor-store.ts";
import { FORMS } from "./shapes.ts";
import type { Sheet } from "./sheet.ts";

/** Text has an undo of its own. */
const TEXT_ENTRY = 'textarea, input:not([type]), input[type="text"]';

/** Ctrl or Cmd with Z undoes, anywhere on the page. With Shift, or as Ctrl+Y, it redoes. */
function undoByKey(event: KeyboardEvent, history: UndoHistory): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (event.target instanceof Element && event.target.matches(TEXT_ENTRY)) return;
  const key = event.key.toLowerCase();
  if (key !== "z" && !(key === "y" && event.ctrlKey)) return;
  event.preventDefault();
  // A drag under way would put back the model that it began with.
  if (useEditor.getState().draft) return;
  if (key === "y" || event.shiftKey) history.redo();
  else history.undo();
}

/** One line on what to do next. */
function hintFor(sheet: Sheet, state = useEditor.getState()): string {
  const { cursor, lineStart, trail, typedLength } = state;
  const [tool, item] = [sheet.tools[state.tool], selectedIn(sheet, state)];
  const hints = item && FORMS[item.shape.form].hints;
  if (typedLength) return `Length: ${typedLength} m. Enter sets it.`;
  if (trail.length > 0)
    return cursor
      ? "Enter sets a corner, and again finishes. Or type a length."
      : "Press the next corner or type a length. The last one again finishes.";
  if (!cursor) {
    if (lineStart) return `Now the ${tool?.kind}'s other end.`;
    return tool?.hint ?? hints?.pointer ?? "Pick a shape above to draw, or drag one to move it.";
  }
  if (lineStart)
    return `Arrows move to the ${tool?.kind}'s other end, Enter sets it, Esc drops it.`;
  if (hints) return hints.keyboard;
  if (!tool) return "Arrows move the cursor, Enter picks the nearest, N the next.";
  return "Arrows move the cursor (finely with Shift), and Enter places.";
}

/** As wide as there is room for, down to what fits a small phone. */
const KEY = {
  look: "quiet",
  className: "h-8! w-8 min-w-6! shrink! border border-transparent",
} as const;

function pick(tool: string, { detail: clicks }: MouseEvent): void {
  chooseTool(tool);
  // A tool picked by keyboard is about to be used by keyboard.
  if (clicks === 0) document.getElementById(SURFACE_ID)?.focus();
}

interface ToolbarProps {
  sheet: Sheet;
  history: UndoHistory;
  /** The model's own controls, between the tools and undo. */
  children?: ReactNode;
}

/** The drawing tools, undo and redo, over a hint. */
export function DrawingToolbar({ sheet, history, children }: ToolbarProps) {
  const inHand = useEditor((state) => state.tool);
  const warning = useEditor((state) => state.warning);
  const hint = useEditor((state) => hintFor(sheet, state));
  const { canUndo, canRedo } = history.useSteps();
  const tools = { select: { label: "Select", icon: MousePointer2 }, ...sheet.tools };

  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => undoByKey(event, history);
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [history]);

  return (
    <div className="flex w-full min-w-0 flex-col gap-1">
      <div role="group" aria-label="Drawing tools" className="flex items-center sm:gap-1">
        {Object.entries(tools).map(([tool, { label, icon }]) => (
          <IconButton
            key={tool}
            {...KEY}
            icon={icon}
            label={label}
            aria-pressed={tool === inHand}
            onClick={(event) => pick(tool, event)}
          />
        ))}
        {children}
        <IconButton
          {...KEY}
          icon={Undo2}
          label="Undo"
          data-repeats
          disabled={!canUndo}
          onClick={history.undo}
        />
        <IconButton
          {...KEY}
          icon={Redo2}
          label="Redo"
          data-repeats
          disabled={!canRedo}
          onClick={history.redo}
        />
      </div>
      <p className={clsx("text-xs", warning ? "font-medium text-warning" : "truncate text-muted")}>
        {warning ?? hint}
      </p>
    </div>
  );
}
