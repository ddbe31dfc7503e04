import { checkFileSize } from "../../core/document/text-file.ts";
import { ClutterscopeError } from "../../core/errors.ts";

/** The bytes of a chosen or dropped file. One over the size limit is refused unread. */
export async function readFileBytes(file: File, checkSize = checkFileSize): Promise<Uint8Array> {
  checkSize(file.size, file.name);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    const message = `${file.name} cannot be read. It may be a folder, or have been moved.`;
    throw new ClutterscopeError("bad-input", message);
  }
}

export function hasCfgName({ name }: File): boolean {
  return /\.cfg$/i.test(name);
}
