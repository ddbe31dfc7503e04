import { useEffect, useMemo, useState } from "react";
import { shallow } from "zustand/shallow";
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

/** Long enough for the curves to get a few frames between two axes. */
const TURN_MS = 50;

const queue = new Set<() => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

function takeNextTurn(): void {
  const [turn] = queue;
  timer = turn && setTimeout(takeNextTurn, TURN_MS);
  if (!turn) return;
  queue.delete(turn);
  turn();
}

function waitForTurn(turn: () => void): () => void {
  queue.add(turn);
  timer ??= setTimeout(takeNextTurn);
  return () => queue.delete(turn);
}

/**
 * The span to give recharts, which takes about a frame to lay an axis out. During a drag and on its
 * release the page's axes change one at a time. The data is always drawn on the axis that shows.
 */
export function useSpanInTurn(wanted: Span): Span {
  const dragging = useGesture((gesture) => gesture.dragging);
  const [shown, setShown] = useState(wanted);
  const [takesTurns, setTakesTurns] = useState(false);
  const isBehind = !shallow(shown, wanted);
  const { min, max, scale } = wanted;

  useEffect(
    () => (isBehind ? waitForTurn(() => setShown({ min, max, scale })) : undefined),
    [isBehind, min, max, scale],
  );

  if (dragging ? !takesTurns : takesTurns && !isBehind) setTakesTurns(dragging);
  if (isBehind && (!takesTurns || scale !== shown.scale)) setShown(wanted);
  return shown;
}
