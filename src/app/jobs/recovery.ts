import { create } from "zustand";
import { ClutterscopeError } from "../../core/errors.ts";

interface Recovery {
  /** Why a worker was last replaced. */
  restartedAfter?: string;
  /** Each job on show that has lost its worker: its way to try again, and its error. */
  failed: ReadonlyMap<() => void, string>;
}

export const useRecovery = create<Recovery>(() => ({ failed: new Map() }));

export function noteRestart(reason: string | undefined): void {
  useRecovery.setState({ restartedAfter: reason });
}

/** Lists a failed job, until the function that this returns is called. */
export function listFailure(retry: () => void, error: string): () => void {
  useRecovery.setState(({ failed }) => ({ failed: new Map(failed).set(retry, error) }));
  return () =>
    useRecovery.setState(({ failed }) => ({
      failed: new Map([...failed].filter(([other]) => other !== retry)),
    }));
}

/** Jobs that share a worker fail together, so they are tried again together. */
export function retryFailedJobs(): void {
  for (const retry of useRecovery.getState().failed.keys()) retry();
}

export function isWorkerFailure(error: unknown): error is ClutterscopeError {
  return error instanceof ClutterscopeError && error.code === "worker-failed";
}

/** Tasks have no side effects, so one that loses its worker runs once more on a new one. */
export async function withSecondTry<Output>(attempt: () => Promise<Output>): Promise<Output> {
  try {
    return await attempt();
  } catch (error) {
    if (!isWorkerFailure(error)) throw error;
    const output = await attempt();
    noteRestart(error.message);
    return output;
  }
}
