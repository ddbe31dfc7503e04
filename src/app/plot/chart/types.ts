import type { Scale, Span } from "../../../core/math/spacing.ts";
import type { Quantity } from "../../../core/quantity/field.ts";

export interface Pen {
  colour: string;
  dash?: string;
}

export type ChartPoint = readonly [x: number, y: number | null];
export type ChartDot = readonly [x: number, y: number, low?: number, high?: number];

/** A formula. A null value leaves a gap. */
export interface ChartLine {
  /** Its name in the legend. An underscore starts a subscript. */
  name: string;
  /** The name is a user's text: it is shown as it is. */
  plain?: boolean;
  pen: Pen;
  points: readonly ChartPoint[];
  /** The true values, for the data table, where `points` were cut or clamped to suit the axis. */
  uncropped?: readonly ChartPoint[];
}

/** A simulation, with intervals. */
export interface ChartDots {
  /** Its name in the legend. Sets of dots that share a name share one entry. */
  name: string;
  pen: Pen;
  points: readonly ChartDot[];
  stale?: boolean;
}

/** A place worth pointing at. With one coordinate null it is a rule across the plot. */
export interface ChartMark {
  /** Its name in the legend. Marks that share a name share one entry. */
  name: string;
  /** The name is a user's text: it is shown as it is. */
  plain?: boolean;
  pen?: Pen;
  x: number | null;
  y: number | null;
}

/** A shaded stretch of values, behind the lines. */
export interface ChartBand {
  /** Its name in the legend. */
  name: string;
  points: readonly (readonly [x: number, low: number, high: number])[];
}

export interface ChartData {
  band?: ChartBand;
  lines: readonly ChartLine[];
  dots?: readonly ChartDots[];
  marks?: readonly ChartMark[];
}

export interface XAxisSpec {
  quantity: Quantity;
  span: Span;
}

/** The vertical axis fits itself to the data, unless it is given a span. */
export interface YAxisSpec {
  quantity: Quantity;
  scale: Scale;
  /** Holds the axis still, as for lines that grow. */
  span?: Span;
}

export interface Plot {
  data: ChartData;
  x: XAxisSpec;
  y: YAxisSpec;
  /** The current x, marked on every line. */
  cursor?: number | null;
  /** Called with the x of a click on the plot. */
  onPick?: (x: number) => void;
}
