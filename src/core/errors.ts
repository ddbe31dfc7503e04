export type ErrorCode =
  | "unknown-key"
  | "bad-value"
  | "bad-input"
  | "newer-version"
  | "too-large"
  | "unsupported"
  | "diverged"
  | "worker-failed";

/** The one error class that the library throws. `key` names the input at fault, if one is. */
export class ClutterscopeError extends Error {
  override readonly name = "ClutterscopeError";
  readonly code: ErrorCode;
  readonly key: string | null;

  constructor(code: ErrorCode, message: string, key: string | null = null) {
    super(message);
    this.code = code;
    this.key = key;
  }
}

/** A result that stands, with something that its reader should know. */
export interface Warning {
  code: string;
  message: string;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
