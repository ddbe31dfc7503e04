import { CHIRP_FIELDS, CHIRP_KEYS, type ChirpKey } from "../../chirp/chirp.ts";
import { SWITCH_OPTIONS, type Setting } from "./setting.ts";

const chirpValues = Object.fromEntries(
  CHIRP_KEYS.map((key) => [`design.${key}`, CHIRP_FIELDS[key]]),
) as { [Key in ChirpKey as `design.${Key}`]: (typeof CHIRP_FIELDS)[Key] };

/** What was typed or read into Design's chirp entry. */
export const CHIRP_SETTINGS = {
  "design.chirp": {
    kind: "choice",
    label: "Chirp entered",
    help: "Whether the chirp is the user's own, and not the example.",
    default: "off",
    options: SWITCH_OPTIONS,
  },
  ...chirpValues,
} as const satisfies Record<string, Setting>;
