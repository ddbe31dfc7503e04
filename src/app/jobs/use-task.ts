import { useState } from "react";
import type { TaskInput, TaskName, TaskOutput, TaskProgress } from "../../tasks/registry.ts";
import type { Work } from "./job.ts";
import { simulationPool } from "./pools.ts";
import { settle } from "./settle.ts";
import { useFormula, useJob, type JobState } from "./use-job.ts";

/** A task whose progress, if it reports any, is a rough form of its output. */
type RefiningTask = {
  [Name in TaskName]: TaskProgress<Name> extends TaskOutput<Name> ? Name : never;
}[TaskName];

function onThePool<Name extends RefiningTask>(name: Name): Work<TaskInput<Name>, TaskOutput<Name>> {
  return {
    async run(input, { signal, report }) {
      await settle(signal);
      const onProgress = report as (rough: unknown) => void;
      return simulationPool.run(name, input, { signal, onProgress });
    },
  };
}

/** One of two jobs. After a change of route, the other's answer stays until this one has its own. */
export function useRoutedJob<Input, Output>(
  takeFirst: boolean,
  first: JobState<Input, Output>,
  second: JobState<Input, Output>,
): JobState<Input, Output> {
  const [wanted, other] = takeFirst ? [first, second] : [second, first];
  const [lastRoute, setLastRoute] = useState(takeFirst);
  if (lastRoute !== takeFirst && !wanted.stale) setLastRoute(takeFirst);
  const holdsOver = lastRoute !== takeFirst && wanted.stale;
  return holdsOver ? { ...wanted, value: other.value, answered: other.answered } : wanted;
}

/**
 * A job of one task whose cost depends on its input. While `quick` it runs on the formulas' worker.
 * Otherwise it runs on the pool, once the controls rest, and can be cancelled.
 */
export function useTask<Name extends RefiningTask>(
  name: Name,
  input: TaskInput<Name> | null,
  quick: boolean,
): JobState<TaskInput<Name>, TaskOutput<Name>> {
  const atOnce = useFormula(name, quick ? input : null);
  const later = useJob(onThePool(name), quick ? null : input);
  return useRoutedJob(quick, atOnce, later);
}
