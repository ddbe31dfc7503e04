import { createReadStream } from "node:fs";
import { parseJsonFile } from "../core/document/json-file.ts";
import { checkFileSize } from "../core/document/text-file.ts";
import { ClutterscopeError, messageOf } from "../core/errors.ts";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  ENAMETOOLONG: "its name is too long",
};

// Counting as it streams stops an endless pipe as surely as a large file.
async function readBytes(path: string, name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let byteCount = 0;
  try {
    const stream: AsyncIterable<Buffer> = path === "-" ? process.stdin : createReadStream(path);
    for await (const chunk of stream) {
      checkFileSize((byteCount += chunk.length), name);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof ClutterscopeError) throw error;
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
    throw new ClutterscopeError("bad-input", `${name} cannot be read: ${reason}.`);
  }
  return Buffer.concat(chunks);
}

/** The value in a JSON file, or on standard input if the path is `-`. */
export async function readJsonFile(path: string): Promise<unknown> {
  const name = path === "-" ? "Standard input" : JSON.stringify(path);
  return parseJsonFile(await readBytes(path, name), name);
}
