import { Trash2 } from "lucide-react";
import { useEffect, useRef, type FocusEvent, type KeyboardEvent } from "react";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import { rangeCellOf } from "../../../../core/studies/waves/live-ranges.ts";
import { beginDrag, endDrag } from "../../../state/gesture-store.ts";
import { IconButton } from "../../../ui/button.tsx";
import { useWidth } from "../../../ui/use-width.ts";
import { describePoint, measure, nameOf, SURFACE_ID } from "./describe.ts";
import { chooseTool, deleteItem, useEditor, useSelected } from "./editor-store.ts";
import { centreOf } from "./items.ts";
import { KEYS_HELP, pressKey, showCursor } from "./keys.ts";
import { Markers } from "./markers.tsx";
import { CursorMark, SelectionMarks } from "./selection-marks.tsx";
import { usePointer } from "./use-pointer.ts";

const READOUT =
  "pointer-events-none absolute left-2 rounded-md bg-black/75 px-2 py-0.5 text-xs text-white tabular-nums";

/** The layer that takes presses and keys, and shows the markers and the selection. */
export function Surface({ scene }: { scene: Scene }) {
  const surface = useRef<HTMLDivElement>(null);
  const width = useWidth(surface);
  const pointer = usePointer(surface, scene);
  const { draft, cursor, wallStart, announcement } = useEditor();
  const selected = useSelected(scene);

  useEffect(() => () => chooseTool("select"), []);

  const shown = draft?.scene ?? scene;
  const item = draft?.item ?? selected;
  const { target, probes, sizeM } = shown;
  const cellM = rangeCellOf(shown);
  const pixelM = sizeM / width;
  const readout = item ? `${nameOf(shown, item)}: ${measure(shown, item)}` : null;
  // The readout and the delete button keep out of the way of what they belong to.
  const edge = item && centreOf(shown, item)[1] > 0.36 * sizeM ? "bottom-11" : "top-2";

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Escape" && pointer.cancel()) return;
    // A held key is one step to undo, like a drag.
    if (event.repeat) beginDrag();
    if (pressKey(scene, event.key, event.shiftKey)) event.preventDefault();
  }

  function onFocus({ target: element }: FocusEvent): void {
    if (element.matches(":focus-visible")) showCursor(scene);
  }

  function onBlur(): void {
    if (cursor) useEditor.setState({ cursor: null, draft: null, wallStart: null });
  }

  return (
    <>
      <div
        ref={surface}
        id={SURFACE_ID}
        role="application"
        aria-label="The scene, to draw in"
        aria-description={KEYS_HELP}
        tabIndex={0}
        {...pointer.handlers}
        onKeyDown={onKeyDown}
        onKeyUp={endDrag}
        onFocus={onFocus}
        onBlur={onBlur}
        className="absolute inset-0 rounded-lg -outline-offset-2 select-none"
      >
        {width > 0 && (
          <svg
            aria-hidden
            viewBox={`${-width / 2} ${-width / 2} ${width} ${width}`}
            className="pointer-events-none size-full fill-none"
          >
            <Markers {...{ target, probes, cellM, pixelM }} />
            {item && <SelectionMarks scene={shown} {...{ item, pixelM }} dragging={!!draft} />}
            {wallStart && !draft && <CursorMark at={wallStart} pixelM={pixelM} />}
            {cursor && !selected && <CursorMark at={cursor} pixelM={pixelM} />}
          </svg>
        )}
      </div>
      {(readout ?? cursor) && (
        <p aria-hidden data-drawing-readout className={`${READOUT} ${edge}`}>
          {readout ?? (cursor && describePoint(cursor))}
        </p>
      )}
      {selected && !draft && (
        <IconButton
          icon={Trash2}
          label={`Delete the ${selected.kind === "probe" ? "probe" : nameOf(scene, selected).toLowerCase()}`}
          onClick={() => {
            deleteItem(scene, selected);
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
