import { readDocumentParts } from "../../document/document-file.ts";
import type { UserDocument } from "../../document/document.ts";

/** A task, because a saved file may hold a million points. */
export function openDocument(request: {
  file: Uint8Array | string;
  name: string;
}): Partial<UserDocument> {
  return readDocumentParts(request.file, request.name);
}
