import type { Warning } from "../../errors.ts";
import type { Scale, Span } from "../../math/spacing.ts";
import type { NumericKey, Scenario, ScenarioKey } from "../../scenario/parameters.ts";
import type { AnyResultKey } from "../../scenario/results.ts";

export type MarkKind = "saturation" | "optimum" | "limit" | "largest-gap" | "greatest-range";

/** What a chart plots. It is plain data, so the page can hold it without holding any numerics. */
export interface Panel {
  id: string;
  y: AnyResultKey;
  yScale: Scale;
  x: NumericKey;
  xSpan: Span;
  /** One curve for each value of a key. Without it there is one curve: the scenario's own. */
  series?: { key: NumericKey; values: readonly number[] };
  /** Values that the panel holds whatever the sliders say, until a user releases them. */
  held?: Partial<Scenario>;
  /** Held keys that cannot be released. */
  locked?: readonly ScenarioKey[];
  /** Bounds that a key keeps to even while it follows the sliders. */
  limits?: Partial<Record<NumericKey, { min: number; max: number }>>;
  /** Whether the FDTD and Monte Carlo hybrid adds its dots to the curves. */
  hybrid?: boolean;
  marks?: MarkKind;
}

export type Point = [x: number, y: number | null];
export type PointWithInterval = [x: number, y: number, low: number, high: number];

export interface TheorySeries {
  kind: "theory";
  /** What the series was computed with. Its x key takes each point's value in turn. */
  scenario: Scenario;
  points: Point[];
  /** Set on the curve of equation (18) with its misprint left in. */
  asPrinted?: true;
  /** Set where the model has no formula, so that each point comes from trials. */
  simulated?: true;
}

export interface SampledSeries {
  kind: "simulated" | "hybrid";
  scenario: Scenario;
  points: PointWithInterval[];
}

export type Series = TheorySeries | SampledSeries;

/** A place worth pointing at. With one coordinate null it is a line across the plot. */
export interface Mark {
  kind: MarkKind;
  label: string;
  x: number | null;
  y: number | null;
  /** The index of the series that it belongs to, if it belongs to one. */
  series?: number;
  /** The size of a gap. */
  value?: number;
}

export interface Figure {
  id: string;
  x: NumericKey;
  y: AnyResultKey;
  /** The span that the points cover: the panel's, grown to show the current x and the marks. */
  xSpan: Span;
  marks: Mark[];
  series: Series[];
  warnings: Warning[];
}

export interface PanelRequest {
  panel: Panel;
  scenario: Scenario;
  /** Held keys that follow the scenario instead. */
  released?: readonly ScenarioKey[];
  /** On a plot of J, adds equation (18) as printed, as the last series. */
  printed?: boolean;
}
