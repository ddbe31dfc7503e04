/** At a speed of 1, the simulated seconds that one real second shows. */
const PACE = 6e-9;

/** Time lost to a longer stall is dropped, or a slow machine would fall ever further behind. */
const MAX_FRAME_MS = 100;

/** Turns real time into solver steps, so that the wave's pace does not depend on the frame rate. */
export function createStepClock() {
  let lastMs: number | null = null;
  let owed = 0;

  return {
    stepsDue(nowMs: number, speed: number, stepS: number): number {
      const elapsedMs = Math.min(nowMs - (lastMs ?? nowMs), MAX_FRAME_MS);
      lastMs = nowMs;
      owed += ((elapsedMs / 1000) * speed * PACE) / stepS;
      const steps = Math.floor(owed);
      owed -= steps;
      return steps;
    },

    stop(): void {
      lastMs = null;
    },
  };
}
