declare global {
  /** Lets the library's types stand without the DOM's or Node's. It merges with either. */
  interface AbortSignal {
    readonly aborted: boolean;
  }
}

/**
 * Long work, cut into slices. It yields about every 10 ms, so that a worker can receive a
 * cancellation or share its core. What it yields is progress; `undefined` reports nothing.
 */
export type Stepper<Progress, Output> =
  | Generator<Progress | undefined, Output, void>
  | AsyncGenerator<Progress | undefined, Output, void>;

/** A task takes plain data and returns plain data, or a stepper if it is long. */
type Task = (input: never) => unknown;

/** Tasks by name. Each loads when first used, so a worker fetches only the engines that it needs. */
export type Registry = Record<string, () => Promise<Task>>;

export type TasksOf<Loaders extends Registry> = {
  [Name in keyof Loaders]: Awaited<ReturnType<Loaders[Name]>>;
};

type Outcome<Run> = Run extends (input: never) => infer Returned ? Returned : never;

export type InputOf<Run> = Run extends (input: infer Input) => unknown ? Input : never;

export type OutputOf<Run> =
  Outcome<Run> extends Stepper<unknown, infer Output> ? Output : Awaited<Outcome<Run>>;

export type ProgressOf<Run> =
  Outcome<Run> extends Stepper<infer Progress, unknown> ? NonNullable<Progress> : never;

export interface RunOptions<Progress> {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/**
 * Where a study's pieces run: inline, in Web Workers or in worker threads. A study names the tasks
 * that it needs, and takes any runner whose registry has them.
 */
export interface Runner<out Tasks> {
  /** How many tasks make progress at once. */
  readonly width: number;
  run<Name extends keyof Tasks & string>(
    name: Name,
    input: InputOf<Tasks[Name]>,
    options?: RunOptions<ProgressOf<Tasks[Name]>>,
  ): Promise<OutputOf<Tasks[Name]>>;
}
