import { Download, FileText, Upload } from "lucide-react";
import { useId, useLayoutEffect, useRef, useState } from "react";
import {
  savedName,
  scenarioFileName,
  writeScenarioFile,
} from "../../../core/document/saved-scenario.ts";
import { clearUnusedAttachments } from "../../state/attachments.ts";
import { showReport, useDocument } from "../../state/document-store.ts";
import { useScenarioName } from "../../state/saved-scenarios.ts";
import { Button } from "../../ui/button.tsx";
import { downloadText } from "../../ui/download.ts";
import { FileButton } from "../../ui/file-input.tsx";
import { Notice } from "../../ui/notice.tsx";
import { closePopoverAround } from "../../ui/popover.tsx";
import { openScenarioFile } from "./open-file.ts";
import { SaveForm } from "./save-form.tsx";
import { SavedRow } from "./saved-row.tsx";
import { checkLasting, refreshShelf, undoDelete, useShelf } from "./shelf-store.ts";

function SavedList() {
  const { entries, blocked, deleted, lasting } = useShelf();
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
      {entries.length > 0 && lasting === false && (
        <p className="text-xs text-muted">
          This browser has not promised to keep these. Safari clears them after seven days without a
          visit, so save a file of what matters.
        </p>
      )}
      {entries.length === 0 && blocked === null && (
        <p className="text-[13px] text-muted">Nothing yet. What you save stays on this device.</p>
      )}
    </div>
  );
}

/** Keeps the list true while the menu is open, whatever other tabs do. */
function followStorage(): () => void {
  refreshShelf();
  checkLasting({ ask: false });
  void clearUnusedAttachments();
  window.addEventListener("storage", refreshShelf);
  return () => {
    window.removeEventListener("storage", refreshShelf);
    useShelf.setState({ outcome: null });
  };
}

function useSuggestedName(): string {
  const entries = useShelf((shelf) => shelf.entries);
  let count = 1;
  while (entries.some(({ name }) => name === `Scenario ${count}`)) count++;
  return useScenarioName() ?? `Scenario ${count}`;
}

export default function ScenariosPanel() {
  useLayoutEffect(followStorage, []);
  const outcome = useShelf((shelf) => shelf.outcome);
  const actions = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState("");
  const suggested = useSuggestedName();
  const name = savedName(typed) || suggested;

  function close(): void {
    if (actions.current) closePopoverAround(actions.current);
  }

  function saveFile(): void {
    const text = writeScenarioFile(useDocument.getState().scenario);
    downloadText(scenarioFileName(name), text, "application/json");
  }

  function openFile(file: File): void {
    void openScenarioFile(file);
    close();
  }

  function openReport(): void {
    showReport();
    scrollTo(0, 0);
    close();
  }

  return (
    <>
      <div>
        <h2 className="font-semibold">My scenarios</h2>
        <p className="pt-0.5 text-[13px] text-muted">
          Keep the scenario and its site under a name, or the scenario alone as a file that the
          command reads.
        </p>
      </div>
      <SaveForm typed={typed} onType={setTyped} name={name} />
      {outcome && <Notice tone={outcome.tone}>{outcome.text}</Notice>}
      <div ref={actions} className="flex flex-wrap gap-2 text-[13px] *:grow">
        <Button icon={Download} onClick={saveFile}>
          Save file
        </Button>
        <FileButton icon={Upload} accept=".json,.cfg,.txt,application/json" onFile={openFile}>
          Open file
        </FileButton>
        <Button icon={FileText} onClick={openReport}>
          Report
        </Button>
      </div>
      <SavedList />
    </>
  );
}
