import { Download, FileText, Upload } from "lucide-react";
import { useLayoutEffect, useRef, useState } from "react";
import {
  savedName,
  scenarioFileName,
  writeScenarioFile,
} from "../../../core/document/saved-scenario.ts";
import { showReport, useDocument } from "../../state/document-store.ts";
import { useScenarioName } from "../../state/saved-name.ts";
import { Button } from "../../ui/button.tsx";
import { downloadText } from "../../ui/download.ts";
import { FileButton } from "../../ui/file-button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { closePopoverAround } from "../../ui/popover.tsx";
import { openScenarioFile } from "./open-file.ts";
import { SaveForm } from "./save-form.tsx";
import { SavedList } from "./saved-list.tsx";
import { refreshShelf, useShelf } from "./shelf-store.ts";

/** Keeps the list true while the menu is open, whatever other tabs do. */
function followStorage(): () => void {
  refreshShelf();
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
          Keep the radar, target and clutter under a name, or as a file that the command reads.
        </p>
      </div>
      <SaveForm typed={typed} onType={setTyped} name={name} />
      {outcome && <Notice tone={outcome.tone}>{outcome.text}</Notice>}
      <div ref={actions} className="flex flex-wrap gap-2 text-[13px] *:grow">
        <Button icon={Download} onClick={saveFile}>
          Save file
        </Button>
        <FileButton icon={Upload} accept=".json,.txt,application/json" onFile={openFile}>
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
