import { ClutterscopeError } from "../errors.ts";
import { badValue, checkKeys, isRecord, quote } from "./check-value.ts";

/** A misspelt option would otherwise be ignored, and the answer be to another question. */
export function checkOptions(options: unknown, ownKeys: string[]): void {
  if (!isRecord(options)) {
    throw new ClutterscopeError("bad-input", `Options must be an object, not ${quote(options)}.`);
  }
  const keys = [...ownKeys, "signal", "onProgress"];
  checkKeys(options, keys);

  const { signal, onProgress } = options;
  if (signal !== undefined && !(isRecord(signal) && "throwIfAborted" in signal)) {
    throw badValue("signal", signal, "an AbortSignal");
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw badValue("onProgress", onProgress, "a function");
  }
}
