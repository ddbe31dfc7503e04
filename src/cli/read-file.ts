import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { parseJsonFile, parseLargeJsonFile } from "../core/document/json-file.ts";
import { checkFileSize } from "../core/document/text-file.ts";
import { ClutterscopeError, messageOf } from "../core/errors.ts";
import { checkSurveySize } from "../core/survey/read/survey-text.ts";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission is denied",
  ENAMETOOLONG: "its name is too long",
};

/** The page writes its view straight after the scenario, well within this many bytes. */
const HEAD_BYTES = 16_384;

type SizeCheck = (byteCount: number, name: string) => void;

/** What messages call a file. */
export function nameOf(path: string): string {
  return path === "-" ? "Standard input" : JSON.stringify(path);
}

/** Whether a file starts as one that the page saves: JSON, with page keys beside the scenario. */
export function isSavedByPage(bytes: Uint8Array): boolean {
  // Without its zeros and its byte-order mark, ASCII reads the same in every encoding.
  const head = String.fromCharCode(
    ...bytes.subarray(0, HEAD_BYTES).filter((at) => at > 0 && at < 128),
  );
  return /^\s*\{/.test(head) && /"(?:view|survey)"\s*:/.test(head);
}

/**
 * A file's bytes, or those of standard input if the path is `-`. One past its limit is refused as
 * soon as its start has shown which limit applies. Counting stops an endless pipe too.
 */
export async function readBytes(
  path: string,
  limitFor: (start: Uint8Array) => SizeCheck,
): Promise<Uint8Array> {
  const name = nameOf(path);
  const chunks: Buffer[] = [];
  let byteCount = 0;
  let checkSize: SizeCheck | undefined;
  try {
    const knownSize = path === "-" ? 0 : (await stat(path)).size;
    const stream: AsyncIterable<Buffer> = path === "-" ? process.stdin : createReadStream(path);
    for await (const chunk of stream) {
      checkSize ??= limitFor(chunk);
      checkSize(Math.max(knownSize, (byteCount += chunk.length)), name);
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
  return parseJsonFile(await readBytes(path, () => checkFileSize), nameOf(path));
}

/** The same for INPUT. A file that the page saved may be as large as a survey, and has page keys. */
export async function readScenarioFile(path: string): Promise<unknown> {
  const limitFor = (start: Uint8Array) => (isSavedByPage(start) ? checkSurveySize : checkFileSize);
  const bytes = await readBytes(path, limitFor);
  if (!isSavedByPage(bytes)) return parseJsonFile(bytes, nameOf(path));

  const { isPageKey } = await import("../core/document/link-scenario.ts");
  const saved = parseLargeJsonFile(bytes, nameOf(path)) as object;
  return Object.fromEntries(Object.entries(saved).filter(([key]) => !isPageKey(key)));
}
