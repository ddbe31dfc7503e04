/** A few frames: longer than the gap between a drag's steps, and too short to be felt. */
const SETTLE_MS = 70;

/** Waits for the controls to rest, so that a drag does not start a simulation at every step. */
export function settle(signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, SETTLE_MS);
    signal.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(signal.reason as Error);
    });
  });
}
