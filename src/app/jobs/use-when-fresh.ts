import { useEffect, useRef } from "react";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { useDocument } from "../state/document-store.ts";

/**
 * The handler of a button that applies a job's answer. A press on a stale answer, as comes straight
 * after typing, waits for the fresh one. It lapses if the job fails or the scenario changes again.
 */
export function useWhenFresh<Args extends unknown[]>(
  { stale, error }: { stale: boolean; error?: string },
  apply: (...args: Args) => void,
): (...args: Args) => void {
  const waiting = useRef<{ args: Args; scenario: Scenario } | null>(null);

  useEffect(() => {
    const press = waiting.current;
    if (!press || stale) return;
    waiting.current = null;
    if (error === undefined && press.scenario === useDocument.getState().scenario)
      apply(...press.args);
  });

  return (...args) => {
    if (stale) waiting.current = { args, scenario: useDocument.getState().scenario };
    else apply(...args);
  };
}
