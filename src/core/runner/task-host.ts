import { ClutterscopeError, messageOf, type ErrorCode } from "../errors.ts";
import { execute, restBetweenSlices } from "./execute.ts";
import type { Registry } from "./runner.ts";

export interface Call {
  id: number;
  name: string;
  input: unknown;
  wantsProgress: boolean;
}

/** An error crosses threads as plain data, since cloning would drop its class, code and key. */
export type Reply =
  | { ok: true; output: unknown }
  | { ok: false; code: ErrorCode; message: string; key: string | null };

/** An error that is not one of ours counts as a failure of the worker. */
function serialiseError(error: unknown): Reply {
  const { code, key } =
    error instanceof ClutterscopeError ? error : { code: "worker-failed" as const, key: null };
  return { ok: false, code, key, message: messageOf(error) };
}

type ProgressListener = (id: number, progress: unknown) => void;

/** A worker's side of the pool. Its tasks take turns, so a short one never waits for a long one. */
export function createTaskHost(registry: Registry) {
  const running = new Map<number, AbortController>();
  let listener: ProgressListener | undefined;

  async function answer({ id, name, input, wantsProgress }: Call): Promise<Reply> {
    const controller = new AbortController();
    const { signal } = controller;
    running.set(id, controller);
    const onProgress = wantsProgress ? (progress: unknown) => listener?.(id, progress) : undefined;
    try {
      return { ok: true, output: await execute(registry, name, input, { signal, onProgress }) };
    } catch (error) {
      return serialiseError(error);
    } finally {
      running.delete(id);
    }
  }

  return {
    listen(onProgress: ProgressListener): void {
      listener = onProgress;
    },

    /** Replies to all the calls in one message. One task's failure does not affect the others. */
    run: (calls: Call[]) => Promise.all(calls.map(answer)),

    restBetweenSlices,

    cancel(id: number): void {
      running.get(id)?.abort();
    },
  };
}

export type TaskHost = ReturnType<typeof createTaskHost>;
