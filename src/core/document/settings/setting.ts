import type { Field, ValuesOf } from "../../quantity/field.ts";

/** A set of short words, such as the axes that a user has switched. A link joins them with commas. */
export interface ListField {
  kind: "list";
  label: string;
  default: readonly string[];
  /** What each word must look like. */
  pattern: RegExp;
}

/** Something that a user can set in one view. It travels in the link as `VIEW.name`. */
export type Setting = Field | ListField;

export type SettingValuesOf<Table> = {
  -readonly [Key in keyof Table]: Table[Key] extends { kind: "list" }
    ? readonly string[]
    : ValuesOf<Table>[Key];
};

export const SWITCH_OPTIONS = { off: "Off", on: "On" } as const;

/** The axes of a view's charts that are off their usual scale, each as `CHART:x` or `CHART:y`. */
export const SWITCHED_AXES = {
  kind: "list",
  label: "Axes switched between linear and logarithmic",
  default: [],
  pattern: /^[a-z0-9]{1,20}:[xy]$/,
} as const satisfies ListField;

/** The options of a choice among a table's keys. */
export function labelsOf<Key extends string>(
  keys: readonly Key[],
  table: Record<Key, { label: string }>,
) {
  return Object.fromEntries(keys.map((key) => [key, table[key].label])) as Record<Key, string>;
}

/** What every setting that counts something has in common. */
export const COUNT = { kind: "number", symbol: "", unit: "number", whole: true } as const;
