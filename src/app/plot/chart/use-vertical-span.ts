import { useMemo, useState } from "react";
import type { Span } from "../../../core/math/spacing.ts";
import { useGesture } from "../../state/gesture-store.ts";
import { fitSpan, holdSpan } from "./axis-range.ts";
import type { ChartData, YAxisSpec } from "./types.ts";

/** The vertical axis: fitted to the data at rest, and held as still as it can be during a drag. */
export function useVerticalSpan(data: ChartData, { quantity, scale, span }: YAxisSpec): Span {
  const dragging = useGesture((gesture) => gesture.dragging);
  const needed = useMemo(
    () => span ?? fitSpan(data, { quantity, scale }),
    [data, quantity, scale, span],
  );
  const [shown, setShown] = useState(needed);

  const next = dragging && !span ? holdSpan(shown, needed, { quantity, scale }) : needed;
  if (next.min === shown.min && next.max === shown.max && next.scale === shown.scale) return shown;
  setShown(next);
  return next;
}
