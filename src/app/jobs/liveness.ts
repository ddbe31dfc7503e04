// A browser raises no event when a worker closes itself or is killed, but it does free its locks.

/** A worker that has sent no message by this time has failed to start. */
const START_WITHIN_MS = 30_000;

interface Greeting {
  /** The name of the lock that the worker holds for life. Null where there are no locks. */
  lock: string | null;
}

/** The worker's side of `watchWorker`. */
export async function holdLivenessLock(): Promise<void> {
  const greet = (greeting: Greeting) => postMessage(greeting);
  try {
    const lock = `clutterscope-worker ${crypto.randomUUID()}`;
    await navigator.locks.request(lock, () => new Promise(() => greet({ lock })));
  } catch {
    // Plain HTTP has no locks, and blocked storage refuses them.
    greet({ lock: null });
  }
}

/** Calls `onDeath` once if the worker fails to start, throws or ends. The result terminates it without that call. */
export function watchWorker(worker: Worker, onDeath: (reason: string) => void): () => void {
  let alive = true;
  const silence = setTimeout(() => die("it did not start."), START_WITHIN_MS);

  function terminate(): void {
    alive = false;
    clearTimeout(silence);
    worker.terminate();
  }

  function die(reason: string): void {
    if (!alive) return;
    terminate();
    onDeath(reason);
  }

  worker.addEventListener("error", (event) => {
    event.preventDefault();
    die(event.message || "its script did not load.");
  });
  worker.addEventListener("messageerror", () => die("its answer could not be read."));
  worker.addEventListener("message", ({ data }: MessageEvent<Partial<Greeting>>) => {
    if (data.lock === undefined) return;
    clearTimeout(silence);
    if (data.lock === null) return;
    void navigator.locks.request(data.lock, () => die("it ended unexpectedly."));
  });
  return terminate;
}
