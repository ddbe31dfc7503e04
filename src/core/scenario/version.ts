import { ClutterscopeError } from "../errors.ts";
import { badValue } from "./check-value.ts";

/** The version of links, scenario files and scene files that this release writes. */
export const FORMAT_VERSION = 1;

export function checkVersion(version: unknown, what: string): void {
  if (version === undefined || version === FORMAT_VERSION) return;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    const message = `This ${what} comes from a newer version of Clutterscope (v is ${version}; this one reads ${FORMAT_VERSION}).`;
    throw new ClutterscopeError("newer-version", message, "v");
  }
  throw badValue("v", version, String(FORMAT_VERSION));
}
