import { Check, Trash2 } from "lucide-react";
import { useEffect, useRef, type FocusEvent, type KeyboardEvent, type ReactNode } from "react";
import { fractionAt } from "../../../core/math/spacing.ts";
import { beginDrag, endDrag } from "../../state/gesture-store.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { pxPerM, toPixel, translateTo, useViewport, type Point } from "../viewport.ts";
import { chooseTool, deleteItem, describePoint, SURFACE_ID } from "./editor-store.ts";
import { NO_LINE, useEditor, useSelected } from "./editor-store.ts";
import { handlesOf, mapPoints } from "./edits.ts";
import { KEYS_HELP, pressKey, showCursor } from "./keys.ts";
import { centreOf, FORMS } from "./shapes.ts";
import { labelOf, nameOf, type Item, type Sheet } from "./sheet.ts";
import { finishLine } from "./trail.ts";
import { usePointer } from "./use-pointer.ts";

const READOUT =
  "pointer-events-none absolute left-2 rounded-md bg-black/75 px-2 py-0.5 text-xs text-white tabular-nums";

const CROSS = "M-13 0h10M3 0h10M0-13v10M0 3v10";

/** The selected item's outline and handles. */
function SelectionMarks({ sheet, item }: { sheet: Sheet; item: Item }) {
  const view = useViewport();
  const inPixels = mapPoints(item.shape, (point) => {
    const { x, y } = toPixel(view, point);
    return [x, -y];
  });
  const outline = FORMS[inPixels.form].outline({ ...inPixels, size: inPixels.size * pxPerM(view) });
  return (
    <g data-selection strokeLinejoin="round">
      <path d={outline} className="stroke-surface" strokeWidth={6} />
      <path d={outline} className="stroke-accent" strokeWidth={3} />
      {handlesOf(sheet, item, 1 / pxPerM(view)).map(({ at }, index) => (
        <circle
          key={index}
          data-handle
          transform={translateTo(view, at)}
          className="fill-white stroke-accent pointer-coarse:[r:7px]"
          r={5}
          strokeWidth={2}
        />
      ))}
    </g>
  );
}

function CursorMark({ at }: { at: Point }) {
  return (
    <g transform={translateTo(useViewport(), at)} strokeLinecap="round">
      <path d={CROSS} className="stroke-surface" strokeWidth={5} />
      <path d={CROSS} className="stroke-accent" strokeWidth={2} />
    </g>
  );
}

interface SurfaceProps {
  sheet: Sheet;
  label: string;
  /** SVG marks, drawn under the selection. */
  children?: ReactNode;
  /** Elements that also follow the pointer. They give way to a tool. */
  overlay?: ReactNode;
}

/** Takes presses and keys, and shows the selection. It fills a positioned parent, as its viewport must. */
export function Surface({ sheet, label, children, overlay }: SurfaceProps) {
  const view = useViewport();
  const { x, y, width, height } = view.area;
  const surface = useRef<HTMLDivElement>(null);
  const pointer = usePointer(surface, sheet);
  const { draft, cursor, lineStart, trail, tool, announcement } = useEditor();
  const selected = useSelected(sheet);

  useEffect(() => () => chooseTool("select"), []);

  const item = draft ?? selected;
  const readout = item && `${nameOf(sheet, item)}: ${sheet.measure(item.shape)}`;
  // The readout and the delete button keep out of the way of what they belong to.
  const edge = item && fractionAt(view.y, centreOf(item.shape)[1]) > 0.86 ? "bottom-11" : "top-2";

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Escape" && pointer.cancel()) return;
    // A held key is one step to undo, like a drag.
    if (event.repeat) beginDrag();
    if (pressKey(sheet, event.key, event.shiftKey)) event.preventDefault();
  }

  function onFocus({ target: element }: FocusEvent): void {
    if (element.matches(":focus-visible")) showCursor(sheet);
  }

  function onBlur(): void {
    if (cursor) useEditor.setState({ ...(trail.length === 0 && NO_LINE), cursor: null });
  }

  return (
    <>
      <div
        ref={surface}
        id={SURFACE_ID}
        role="application"
        aria-label={label}
        aria-description={KEYS_HELP}
        tabIndex={0}
        {...pointer.handlers}
        onKeyDown={onKeyDown}
        onKeyUp={endDrag}
        onFocus={onFocus}
        onBlur={onBlur}
        className="absolute inset-0 touch-pan-y touch-pinch-zoom rounded-lg -outline-offset-2 select-none"
      >
        {width > 0 && (
          <svg
            aria-hidden
            viewBox={`${x} ${y} ${width} ${height}`}
            className="pointer-events-none size-full fill-none"
          >
            {children}
            {item && <SelectionMarks sheet={sheet} item={item} />}
            {lineStart && !draft && <CursorMark at={lineStart} />}
            {cursor && !selected && <CursorMark at={cursor} />}
          </svg>
        )}
        {tool === "select" && overlay}
      </div>
      {(readout ?? cursor) && (
        <p aria-hidden data-drawing-readout className={`${READOUT} ${edge}`}>
          {readout ?? (cursor && describePoint(cursor))}
        </p>
      )}
      {trail.length > 1 && (
        <Button
          look="primary"
          icon={Check}
          onClick={() => finishLine(sheet)}
          className="absolute top-2 right-2 shadow-sm"
        >
          Finish
        </Button>
      )}
      {selected && !draft && (
        <IconButton
          icon={Trash2}
          label={`Delete the ${labelOf(sheet, selected).toLowerCase()}`}
          onClick={() => {
            deleteItem(sheet, selected);
            surface.current?.focus({ preventScroll: true });
          }}
          className={`absolute right-2 shadow-sm ${edge === "top-2" ? edge : "bottom-2"}`}
        />
      )}
      <p aria-live="polite" className="sr-only">
        {announcement}
      </p>
    </>
  );
}
