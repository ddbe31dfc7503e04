import { ClutterscopeError } from "../errors.ts";
import { decodeText } from "../text/decode.ts";

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 16 * MEGABYTE;

/** Refuses a file by its size alone, so that a caller can do so before it reads any more. */
export function checkFileSize(byteCount: number, name: string): void {
  if (byteCount <= MAX_FILE_BYTES) return;
  const message = `${name} is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB.`;
  throw new ClutterscopeError("too-large", message);
}

/**
 * The text of a file saved as UTF-8, UTF-16 or Windows-1252, without its byte-order mark and
 * with plain line feeds. `name` is what messages call the file.
 */
export function decodeTextFile(bytes: Uint8Array, name: string): string {
  checkFileSize(bytes.length, name);
  return decodeText(bytes, name);
}
