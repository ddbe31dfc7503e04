import type { ReactNode } from "react";
import type { Unit } from "../../../core/quantity/field.ts";
import type { KeyEntry } from "../legend.tsx";

export interface Column {
  /** Our own words, never a user's. An underscore starts a subscript. */
  name: string;
  /** Left out for a column of text. */
  unit?: Unit;
}

/**
 * A number in its column's unit, unrounded; text that is shown as it is; our own words, in which an
 * underscore starts a subscript; or nothing.
 */
export type Cell = number | string | { words: string } | null;

export interface Table {
  columns: readonly Column[];
  rows: readonly (readonly Cell[])[];
}

/** A sentence under a saved figure, such as the values that it holds. */
export type Note = Pick<KeyEntry, "name" | "plain">;

/** A picture for use outside the page. It gets the card's title above it and its legend below. */
export interface Drawing {
  width: number;
  height: number;
  /** SVG content. The theme's variables and classes are allowed, and come out in light colours. */
  body: ReactNode;
  legend?: readonly KeyEntry[];
  notes?: readonly Note[];
  /** What it shows, for a reader who cannot see it. */
  description: string;
}

type Maker<Made> = () => Made | Promise<Made>;

/** What a picture can be saved as. Import a maker's code inside it, so that it loads when used. */
export interface Exportable {
  /** Tells it from the other pictures of its card. */
  name?: string;
  /** What is plotted. In a file, it takes the place of a heading that asks a question. */
  subject?: string;
  /** Offered as both SVG and PNG. */
  svg?: Maker<Drawing>;
  /** Offered as PNG alone, for a picture that is made of pixels. */
  png?: Maker<Drawing>;
  /** Offered as CSV, and shown as a table. */
  table?: Maker<Table>;
  /** Holds the saving back, as a busy or stale job in the card does. */
  stale?: boolean;
  /** A moving picture is saved as it stands, however busy its card is. */
  live?: boolean;
}
