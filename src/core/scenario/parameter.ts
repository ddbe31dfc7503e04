import type { Field } from "../quantity/field.ts";

export const GROUPS = [
  "Radio",
  "Waveform",
  "Antenna and mount",
  "Detector",
  "Target",
  "Clutter",
  "Model",
  "Requirement",
] as const;

/** A field of the scenario. */
export type Parameter = Field & {
  group: (typeof GROUPS)[number];
  /** It has an effect only while a choice has one of these values or, with none, a number is above 0. */
  needs?: { key: string; values?: readonly string[] };
};
