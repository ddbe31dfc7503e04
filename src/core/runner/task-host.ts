import { ClutterscopeError, messageOf, type ErrorCode } from "../errors.ts";
import { execute, restBetweenSlices } from "./execute.ts";
import type { Registry } from "./runner.ts";

/** An error crosses threads as plain data, since cloning would drop its class, code and key. */
export interface SerialisedError {
  ok: false;
  code: ErrorCode;
  message: string;
  key: string | null;
}

export type Reply = { ok: true; output: unknown } | SerialisedError;

/** An error that is not one of ours is put down to the worker. */
export function serialiseError(error: unknown): SerialisedError {
  const { code, key } =
    error instanceof ClutterscopeError ? error : { code: "worker-failed" as const, key: null };
  return { ok: false, code, key, message: messageOf(error) };
}

export type ProgressListener = (id: number, progress: unknown) => void;

/** A worker's side of the pool. Its tasks take turns, so a short one never waits for a long one. */
export function createTaskHost(registry: Registry) {
  const running = new Map<number, AbortController>();
  let listener: ProgressListener | undefined;

  return {
    listen(onProgress: ProgressListener): void {
      listener = onProgress;
    },

    async run(id: number, name: string, input: unknown, wantsProgress: boolean): Promise<Reply> {
      const controller = new AbortController();
      running.set(id, controller);
      const onProgress = wantsProgress
        ? (progress: unknown) => listener?.(id, progress)
        : undefined;
      try {
        return {
          ok: true,
          output: await execute(registry, name, input, { signal: controller.signal, onProgress }),
        };
      } catch (error) {
        return serialiseError(error);
      } finally {
        running.delete(id);
      }
    },

    restBetweenSlices,

    cancel(id: number): void {
      running.get(id)?.abort();
    },
  };
}

export type TaskHost = ReturnType<typeof createTaskHost>;
