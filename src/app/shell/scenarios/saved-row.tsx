import { Check, Pencil, Trash2 } from "lucide-react";
import { useState, type KeyboardEvent, type SubmitEvent } from "react";
import { writeSiteFragment } from "../../../core/document/link.ts";
import {
  MAX_SAVED_NAME_LENGTH,
  savedName,
  type SavedScenario,
} from "../../../core/document/saved-scenario.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import { changedKeys } from "../../../core/scenario/parameters.ts";
import { useDocument } from "../../state/document-store.ts";
import { deleteSaved, renameSaved, type SavedEntry } from "../../state/saved-scenarios.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { closePopoverAround } from "../../ui/popover.tsx";
import { TextBox } from "../share/text-box.tsx";
import { openSaved } from "./open-file.ts";
import { changeShelf, useShelf } from "./shelf-store.ts";

function summaryOf({ scenario, savedAt, site }: SavedScenario): string {
  const parts = [
    `${formatQuantity(scenario.carrierHz, "Hz")}, target at ${formatQuantity(scenario.targetRangeM, "m")}`,
    site?.includes("&survey=") && "survey",
    site?.includes("&plan=") && "plan",
    savedAt !== null && new Date(savedAt).toLocaleDateString("en-GB", { dateStyle: "medium" }),
  ];
  return parts.filter(Boolean).join(" · ");
}

function OpenButton({ entry }: { entry: SavedScenario & { name: string } }) {
  const { name, scenario, site } = entry;
  const isCurrent = useDocument(
    (now) =>
      changedKeys(now.scenario, scenario).length === 0 &&
      (site === null || site === writeSiteFragment(now)),
  );
  return (
    <button
      type="button"
      title={name}
      aria-current={isCurrent}
      onClick={({ currentTarget }) => {
        void openSaved(name, entry);
        closePopoverAround(currentTarget);
      }}
      className="min-w-0 flex-1 rounded-lg px-2 py-1.5 text-left -outline-offset-2 hover:bg-sunken"
    >
      <span className="flex items-center gap-1.5 font-medium">
        <bdi className="truncate">{name}</bdi>
        {isCurrent && <Check aria-hidden size={15} className="shrink-0 text-accent" />}
      </span>
      <span className="block truncate text-xs text-muted">{summaryOf(entry)}</span>
    </button>
  );
}

function RenameForm({ name, onDone }: { name: string; onDone: () => void }) {
  const [typed, setTyped] = useState(name);

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const wanted = savedName(typed) || name;
    const worked = changeShelf("The name is unchanged.", () => {
      renameSaved(name, wanted);
      return wanted === name ? null : `Renamed to “${wanted}”.`;
    });
    if (worked) onDone();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    // Otherwise the whole menu would close.
    event.preventDefault();
    onDone();
  }

  return (
    <form onSubmit={onSubmit} className="flex min-w-0 flex-1 gap-2 px-2 py-1.5">
      <TextBox
        autoFocus
        aria-label={`New name for ${name}`}
        value={typed}
        maxLength={MAX_SAVED_NAME_LENGTH}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={(event) => event.target.select()}
        onKeyDown={onKeyDown}
      />
      <Button type="submit">Rename</Button>
    </form>
  );
}

interface SavedRowProps {
  entry: SavedEntry;
  /** Gives the focus a home when the control that had it goes. */
  keepFocus: () => void;
}

export function SavedRow({ entry, keepFocus }: SavedRowProps) {
  const { name } = entry;
  const [renaming, setRenaming] = useState(false);

  function remove(): void {
    keepFocus();
    changeShelf("Nothing was deleted.", () => {
      const removed = deleteSaved(name);
      useShelf.setState(({ deleted }) => ({ deleted: [...deleted, removed] }));
      return null;
    });
  }

  function stopRenaming(): void {
    keepFocus();
    setRenaming(false);
  }

  if (renaming) return <RenameForm name={name} onDone={stopRenaming} />;
  return (
    <>
      {"problem" in entry ? (
        <div role="status" className="min-w-0 flex-1 px-2 py-1.5">
          <bdi className="block truncate font-medium text-muted">{name}</bdi>
          <p className="text-xs wrap-anywhere text-warning">
            This could not be read, and is left as it is. {entry.problem}
          </p>
        </div>
      ) : (
        <>
          <OpenButton entry={entry} />
          <IconButton
            look="quiet"
            icon={Pencil}
            label={`Rename ${name}`}
            onClick={() => setRenaming(true)}
          />
        </>
      )}
      <IconButton look="quiet" icon={Trash2} label={`Delete ${name}`} onClick={remove} />
    </>
  );
}
