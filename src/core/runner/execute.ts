import type { Registry, Runner, RunOptions, Stepper, TasksOf } from "./runner.ts";

/** How long steppers keep the thread before messages and timers get a turn. */
const SLICE_MS = 8;

// A message, unlike a timer, is neither clamped to 4 ms nor slowed in a hidden tab.
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

let restMs = 0;

/** Makes this thread's steppers rest between slices, which leaves its core to others. 0 ends it. */
export function restBetweenSlices(milliseconds: number): void {
  restMs = milliseconds;
}

function isStepper(outcome: unknown): outcome is Stepper<unknown, unknown> {
  return typeof outcome === "object" && outcome !== null && "next" in outcome;
}

async function drive(
  stepper: Stepper<unknown, unknown>,
  { signal, onProgress }: RunOptions<never>,
) {
  let sliceStart = performance.now();
  try {
    for (;;) {
      const step = await stepper.next();
      if (step.done) return step.value;
      if (step.value !== undefined) onProgress?.(step.value as never);
      if (performance.now() - sliceStart >= SLICE_MS) {
        await (restMs > 0 ? new Promise((resolve) => setTimeout(resolve, restMs)) : nextTurn());
        sliceStart = performance.now();
      }
      signal?.throwIfAborted();
    }
  } finally {
    await stepper.return(undefined);
  }
}

/** Runs one task on this thread. */
export async function execute(
  registry: Registry,
  name: string,
  input: unknown,
  options: RunOptions<never> = {},
): Promise<unknown> {
  const load = registry[name];
  if (!load) throw new Error(`There is no task "${name}".`);
  const task = (await load()) as (input: unknown) => unknown;
  options.signal?.throwIfAborted();
  const outcome = task(input);
  return isStepper(outcome) ? drive(outcome, options) : outcome;
}

/** Runs every task on the calling thread. */
export function createInlineRunner<Loaders extends Registry>(
  registry: Loaders,
): Runner<TasksOf<Loaders>> {
  const run = (name: string, input: unknown, options?: RunOptions<never>) =>
    execute(registry, name, input, options);
  return { width: 1, run: run as Runner<TasksOf<Loaders>>["run"] };
}
