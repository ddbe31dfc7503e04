/** Work that pauses now and then, so that it can be cancelled. */
export type Steps<Output> = Generator<undefined, Output, void>;

/** Runs a stepper on this thread, without pausing, for its result. */
export function runToEnd<Output>(stepper: Generator<unknown, Output, void>): Output {
  for (;;) {
    const step = stepper.next();
    if (step.done) return step.value;
  }
}
