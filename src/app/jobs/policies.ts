import { useGesture } from "../state/gesture-store.ts";
import { createJob } from "./job.ts";
import { formulas, simulations, type PageRunner } from "./workers.ts";

/** A few frames: longer than the gap between a drag's steps, and too short to be felt. */
const DEBOUNCE_MS = 70;

const isDragging = () => useGesture.getState().dragging;
const debounce = () => new Promise<void>((resolve) => setTimeout(resolve, DEBOUNCE_MS));

function endOfDrag(): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = useGesture.subscribe(({ dragging }) => {
      if (dragging) return;
      unsubscribe();
      resolve();
    });
  });
}

interface Schedule {
  runner: PageRunner;
  /** Whether a run, or its draft, finishes before the newest input follows it. */
  quick: boolean;
  /** What a run waits for, after any draft. */
  wait?: () => Promise<void> | false;
}

const POLICIES = {
  /** At every step of a drag, on the formulas' worker. */
  immediate: { runner: formulas, quick: true },
  /** As often as it can finish, for work that would hold up the formulas. */
  throttled: { runner: simulations, quick: true },
  /** At once, cancelling the last run. */
  restarting: { runner: simulations, quick: false },
  /** Once the input has stopped changing. */
  debounced: { runner: simulations, quick: false, wait: debounce },
  /** Throttled drafts, each refined unless a drag moves on. */
  "draft-then-refine": { runner: simulations, quick: true, wait: () => isDragging() && debounce() },
  /** Throttled drafts, refined only outside a drag. */
  "draft-until-release": {
    runner: simulations,
    quick: true,
    wait: () => isDragging() && endOfDrag(),
  },
} satisfies Record<string, Schedule>;

export type Policy = keyof typeof POLICIES;

interface RunContext<Output> {
  signal: AbortSignal;
  /** Shows a partial answer. */
  onProgress: (partial: Output) => void;
  draft: Output | undefined;
}

/** What a job computes, and when. */
export interface JobSpec<Input, Output> {
  /** A function chooses by the input's cost. */
  policy: Policy | ((input: Input) => Policy);
  run: (runner: PageRunner, input: Input, context: RunContext<Output>) => Promise<Output>;
  /** A brief first answer, under the policies that draft. */
  draft?: (runner: PageRunner, input: Input, signal: AbortSignal) => Promise<Output>;
  /** How long a newer input waits for a draft before it cancels it. */
  patienceMs?: number;
}

export function scheduleOf<Input>(
  { policy }: Pick<JobSpec<Input, never>, "policy">,
  input: Input,
): Schedule {
  return POLICIES[typeof policy === "string" ? policy : policy(input)];
}

export function scheduleJob<Input, Output>(spec: JobSpec<Input, Output>) {
  return createJob<Input, Output>({
    patienceMs: spec.patienceMs,
    quick: (input) => scheduleOf(spec, input).quick,
    async run(input, { signal, report, reportDraft }) {
      const { runner, quick, wait } = scheduleOf(spec, input);
      let draft: Output | undefined;
      if (quick && spec.draft) reportDraft((draft = await spec.draft(runner, input, signal)));
      if (wait) await wait();
      signal.throwIfAborted();
      return spec.run(runner, input, { signal, onProgress: report, draft });
    },
  });
}
