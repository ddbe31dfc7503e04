import { useEffect } from "react";
import { messageOf } from "../../../core/errors.ts";
import { hasCfgName } from "../../panels/file-bytes.ts";
import { LINK_NOTICE } from "../../state/link-sync.ts";
import { showNotice } from "../../state/notice-store.ts";

function allowFiles(event: DragEvent): void {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
}

async function open(file: File): Promise<void> {
  try {
    await (await import("./open-file.ts")).openScenarioFile(file);
  } catch (error) {
    const title = `${file.name} could not be opened. Nothing has changed.`;
    showNotice({ topic: LINK_NOTICE, tone: "error", title, details: [messageOf(error)] });
  }
}

function takeCfg(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file || !hasCfgName(file)) return;
  event.preventDefault();
  void open(file);
}

/** Opens a .cfg file that is dropped on any view, before the view can take it for its own kind. */
export function useCfgDrop(isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted) return;
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("dragover", allowFiles, { signal });
    addEventListener("drop", takeCfg, { capture: true, signal });
    return () => listening.abort();
  }, [isWanted]);
}
