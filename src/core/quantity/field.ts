import type { Span } from "../math/spacing.ts";

/** What a number measures. It decides how the number is shown and how it may be typed. */
export type Unit =
  | "Hz"
  | "dBm"
  | "dB"
  | "dBi"
  | "dB/m"
  | "K"
  | "m"
  | "m²"
  | "/m²"
  | "s"
  | "m/s"
  | "mm/h"
  | "°"
  | "ratio"
  | "probability"
  | "number";

/** Anything that can label an axis or a readout. */
export interface Quantity {
  label: string;
  /** An underscore starts a subscript: `σ_c`. Empty where there is no usual symbol. */
  symbol: string;
  unit: Unit;
}

export interface NumberField extends Quantity {
  kind: "number";
  help: string;
  default: number | null;
  /** What null stands for, on a field that accepts it. */
  whenNull?: string;
  min: number;
  max: number;
  whole?: boolean;
  /** A place on a map, in metres. It shows to the millimetre, however large it is. */
  isCoordinate?: boolean;
  /** The useful part of the accepted range. */
  slider: Span;
}

export interface ChoiceField {
  kind: "choice";
  label: string;
  help: string;
  default: string;
  /** Each accepted value, with its label. */
  options: Readonly<Record<string, string>>;
}

/** One thing that a user can set. */
export type Field = NumberField | ChoiceField;

export type FieldValue = number | string | null;

type ValueOf<F> = F extends { options: infer Options }
  ? keyof Options
  : F extends { whenNull: string }
    ? number | null
    : number;

/** The record of values that a table of fields describes. */
export type ValuesOf<Table> = { -readonly [Key in keyof Table]: ValueOf<Table[Key]> };

export function defaultsOf<Table extends Record<string, Field>>(table: Table): ValuesOf<Table> {
  const entries = Object.entries(table).map(([key, field]) => [key, field.default]);
  return Object.fromEntries(entries) as ValuesOf<Table>;
}
