import { createContext } from "react";
import type { ChartData, XAxisSpec, YAxisSpec } from "./types.ts";

export interface Plot {
  data: ChartData;
  x: XAxisSpec;
  y: YAxisSpec;
  /** The current x, marked on every line. */
  cursor?: number | null;
  /** Called with the x of a click on the plot. */
  onPick?: (x: number) => void;
}

/** Data reaches the layers this way, past the memoised frame, so recharts lays nothing out anew. */
export const PlotContext = createContext<Plot | null>(null);
