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

/** Warnings about the scenario itself, and not about one result or figure. */
const VALIDITY_CODES = [
  "bandwidth-above-carrier",
  "cell-inside-far-field",
  "cell-models-differ",
  "gain-beyond-beam",
  "chirp-outlasts-interval",
  "chirp-too-short",
  "range-ambiguous",
  "out-of-reach",
  "wind-above-x-band",
  "speed-aliases",
  "range-migration",
  "rough-doppler-improvement",
  "rain-echo",
  "ground-echo",
  "shadows-too-deep",
  "shadows-and-attenuation",
  "shadows-shared",
] as const;

/** Every documented code. */
export const WARNING_CODES = [
  ...VALIDITY_CODES,
  "too-costly",
  "rate-too-small",
  "looks-in-clutter",
  "false-alarms",
  "simulated",
  "intervals-missed",
  "optimum-left-out",
  "key-not-used",
  "axis-not-used",
  "no-optimum",
  "no-matched-threshold",
  "no-doppler-filter",
  "no-limit",
  "mark-off-axis",
  "curve-simulated",
  "few-points",
  "cluster-kink",
  "dots-left-out",
  "coarse-grid",
  "unsettled",
  "outside-region",
  "thin-conductor",
  "beyond-region",
  "late-echo",
  "faint-clutter",
  "crowded-clutter",
  "width-not-used",
  "share-not-reached",
  "survey-note",
  "cell-outside-window",
  "radar-outside-window",
  "window-partly-empty",
  "rough-rcs-fit",
  "coarse-simulation",
  "radars-close",
] as const;

/** An interface, so that the library's entry can add to it. */
export interface WarningCodes {
  library: (typeof WARNING_CODES)[number];
  page: "capped-size";
}

export type WarningCode = WarningCodes[keyof WarningCodes];

export function isValidityWarning(code: WarningCode): boolean {
  return VALIDITY_CODES.some((each) => each === code);
}

/** A result that stands, with something that its reader should know. */
export interface Warning {
  code: WarningCode;
  message: string;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
