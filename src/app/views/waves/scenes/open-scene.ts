import { readSceneFile } from "../../../../core/document/scene-file.ts";
import { ClutterscopeError } from "../../../../core/errors.ts";
import { dismissNotice, showNotice } from "../../../state/notice-store.ts";
import { editScene } from "../../../state/scene-edits.ts";
import { readFileBytes } from "../../../panels/file-bytes.ts";

const NOTICE_TOPIC = "scene-file";

/** Shows the scene in a file, or says why not and leaves the present one. */
export async function openScene(file: File): Promise<void> {
  try {
    editScene(readSceneFile(await readFileBytes(file), file.name));
    dismissNotice(NOTICE_TOPIC);
  } catch (error) {
    if (!(error instanceof ClutterscopeError)) throw error;
    const title = `${file.name} could not be opened. The scene is unchanged.`;
    showNotice({ topic: NOTICE_TOPIC, tone: "error", title, details: [error.message] });
  }
}
