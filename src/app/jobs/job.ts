import { shallow } from "zustand/shallow";
import { messageOf } from "../../core/errors.ts";
import { isWorkerFailure } from "./recovery.ts";

interface JobContext<Output> {
  signal: AbortSignal;
  /** Shows a partial answer while the work goes on. */
  report: (partial: Output) => void;
  /** Shows a draft, which ends the quick part of the work. A newer request cancels the rest. */
  reportDraft: (draft: Output) => void;
}

interface Work<Input, Output> {
  run: (input: Input, context: JobContext<Output>) => Promise<Output>;
  /**
   * Quick work cannot be interrupted, so it finishes and the newest request follows it: a drag
   * never builds a queue. Other work is cancelled as soon as a newer request comes.
   */
  quick?: boolean | ((input: Input) => boolean);
  /** For work that is only usually quick: how long a newer request waits before it cancels it. */
  patienceMs?: number;
}

interface Answer<Input, Output> {
  /** The request that `value` or `error` answers. */
  input?: Input;
  value?: Output;
  error?: string;
  /** Whether the error lay with a worker, and not with the input. */
  lostWorker?: boolean;
  finished: boolean;
}

/** One stream of requests, of which the newest wins. */
export function createJob<Input, Output>({ run, quick = false, patienceMs }: Work<Input, Output>) {
  const listeners = new Set<() => void>();
  let answer: Answer<Input, Output> = { finished: false };
  let running: AbortController | null = null;
  let runningIsQuick = false;
  let waiting: Input | undefined;
  let newest: Input | undefined;
  let readers = 0;
  const isQuick = (input: Input) => (typeof quick === "boolean" ? quick : quick(input));

  function publish(next: Answer<Input, Output>): void {
    answer = next;
    for (const listener of listeners) listener();
  }

  async function start(input: Input): Promise<void> {
    const { signal } = (running = new AbortController());
    runningIsQuick = isQuick(input);
    const report = (value: Output) => {
      if (!signal.aborted) publish({ input, value, finished: false });
    };
    const reportDraft = (value: Output) => {
      if (signal.aborted) return;
      report(value);
      runningIsQuick = false;
      if (waiting !== undefined) restart(waiting);
    };
    const outcome = await run(input, { signal, report, reportDraft }).then(
      (value) => ({ value }),
      (error: unknown) => ({ error: messageOf(error), lostWorker: isWorkerFailure(error) }),
    );
    if (signal.aborted) return;

    const next = waiting;
    running = null;
    waiting = undefined;
    if (next !== undefined) void start(next);
    publish({ input, ...outcome, finished: true });
  }

  function cancel(): void {
    running?.abort();
    running = null;
    waiting = undefined;
  }

  function restart(input: Input): void {
    cancel();
    const answered = shallow(answer.input, input) && answer.finished && answer.error === undefined;
    if (!answered) void start(input);
  }

  function request(input: Input): void {
    if (running && shallow(input, newest)) return;
    newest = input;
    if (!running || !runningIsQuick || !isQuick(input)) {
      restart(input);
      return;
    }
    const slow = running;
    const overtake = () => {
      if (running === slow && waiting !== undefined) restart(waiting);
    };
    if (waiting === undefined && patienceMs !== undefined) setTimeout(overtake, patienceMs);
    waiting = input;
  }

  /** Counts a reader in. The last one to leave cancels the work. */
  function retain(): () => void {
    readers++;
    return () => {
      if (--readers === 0) cancel();
    };
  }

  function retry(): void {
    const { input } = answer;
    if (input === undefined) return;
    publish({ finished: false });
    request(input);
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  return { request, cancel, retain, retry, subscribe, answer: () => answer };
}
