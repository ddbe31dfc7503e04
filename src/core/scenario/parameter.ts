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
};
