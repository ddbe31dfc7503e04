import type { TASKS } from "../tasks.ts";

declare global {
  /** Lets the library's types stand without the DOM's or Node's. It merges with either. */
  interface AbortSignal {
    readonly aborted: boolean;
  }
}

/**
 * Long work, cut into slices. It yields about every 10 ms, so that a worker can hear a
 * cancellation or share its core. What it yields is progress; `undefined` reports nothing.
 */
export type Stepper<Progress, Output> =
  | Generator<Progress | undefined, Output, void>
  | AsyncGenerator<Progress | undefined, Output, void>;

export type TaskName = keyof typeof TASKS;

type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
type Outcome<Name extends TaskName> = ReturnType<Task<Name>>;

export type TaskInput<Name extends TaskName> = Parameters<Task<Name>>[0];

export type TaskOutput<Name extends TaskName> =
  Outcome<Name> extends Stepper<unknown, infer Output> ? Output : Awaited<Outcome<Name>>;

export type TaskProgress<Name extends TaskName> =
  Outcome<Name> extends Stepper<infer Progress, unknown> ? NonNullable<Progress> : never;

export interface RunOptions<Progress> {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Where a study's pieces run: inline, in Web Workers or in worker threads. */
export interface Runner {
  /** How many tasks make progress at once. */
  readonly width: number;
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options?: RunOptions<TaskProgress<Name>>,
  ): Promise<TaskOutput<Name>>;
}
