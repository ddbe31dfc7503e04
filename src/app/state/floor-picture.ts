import { create } from "zustand";
import type { FloorPicture } from "../../core/document/floor-picture.ts";
import { messageOf } from "../../core/errors.ts";
import { holdAttachment, readAttachment, writeAttachment } from "./attachments.ts";
import { useDocument } from "./document-store.ts";
import { dismissNotice, showNotice } from "./notice-store.ts";

const UNSTORED_NOTICE = "unstored-picture";

const attachmentOf = (id: string) => `picture/${id}`;

/** Each image that this page has shown, by its id, and null for one that the browser lacks. */
const useImages = create<Record<string, string | null | undefined>>(() => ({}));

/** The picture on show. `image` is undefined while it is looked for, and null if it is not found. */
export function useFloorPicture() {
  const picture = useDocument((document) => document.picture);
  const image = useImages((images) => (picture ? images[picture.id] : null));
  return { picture, image };
}

/** The picture with its image, where this page has that. */
export function withImage(picture: FloorPicture | null): FloorPicture | null {
  const image = picture && useImages.getState()[picture.id];
  return image ? { ...picture, image } : picture;
}

/** Returns the ids of the attachments that the picture needs. */
export async function storePicture(picture: FloorPicture | null): Promise<string[]> {
  if (!picture) return [];
  const image = withImage(picture)?.image;
  if (image) await writeAttachment(attachmentOf(picture.id), image);
  return [attachmentOf(picture.id)];
}

async function find(id: string): Promise<void> {
  const stored = await readAttachment(attachmentOf(id)).catch(() => null);
  const found = typeof stored === "string" ? stored : null;
  useImages.setState((images) => ({ [id]: images[id] ?? found }));
}

function warnUnstored(error: unknown): void {
  const title = `${messageOf(error)} A reload would lose the floor plan’s picture. Share can save it in a file.`;
  showNotice({ topic: UNSTORED_NOTICE, tone: "warning", title });
}

/** Stores each picture as it is shown, and finds the one that a link names. Returns a stop. */
export function startStoringPictures(): () => void {
  let release: (() => void) | undefined;
  return useDocument.subscribe(({ picture }, before) => {
    const arrives = picture?.image !== undefined && !useImages.getState()[picture.id];
    if (picture?.id === before.picture?.id && !arrives) return;
    release?.();
    dismissNotice(UNSTORED_NOTICE);
    if (!picture) return;
    release = holdAttachment(attachmentOf(picture.id));
    if (arrives) useImages.setState({ [picture.id]: picture.image });
    if (useImages.getState()[picture.id]) storePicture(picture).catch(warnUnstored);
    else void find(picture.id);
  });
}
