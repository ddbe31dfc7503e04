import { useId, useRef } from "react";
import { Button } from "../../ui/button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { SavedRow } from "./saved-row.tsx";
import { undoDelete, useShelf } from "./shelf-store.ts";

export function SavedList() {
  const { entries, blocked, deleted } = useShelf();
  const headingId = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  const keepFocus = () => heading.current?.focus({ preventScroll: true });
  const lastDeleted = deleted.at(-1);

  const undo = lastDeleted && (
    <Button
      small
      onClick={() => {
        keepFocus();
        undoDelete(lastDeleted);
      }}
    >
      Undo
    </Button>
  );

  return (
    <div className="flex flex-col gap-1.5 border-t border-line pt-3">
      <h3 id={headingId} ref={heading} tabIndex={-1} className="eyebrow outline-none">
        Saved in this browser
      </h3>
      {lastDeleted && (
        <Notice tone="info" action={undo}>
          Deleted “<bdi>{lastDeleted.name}</bdi>”.
        </Notice>
      )}
      {blocked !== null && (
        <Notice tone="warning">
          {blocked} Scenarios cannot be kept here, but files and links still work.
        </Notice>
      )}
      {entries.length > 0 && (
        <ul aria-labelledby={headingId} className="-mx-2">
          {entries.map((entry) => (
            <li key={entry.name} className="flex items-center">
              <SavedRow entry={entry} keepFocus={keepFocus} />
            </li>
          ))}
        </ul>
      )}
      {entries.length === 0 && blocked === null && (
        <p className="text-[13px] text-muted">Nothing yet. What you save stays on this device.</p>
      )}
    </div>
  );
}
