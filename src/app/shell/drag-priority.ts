import { simulationPool } from "../jobs/pools.ts";
import { useGesture } from "../state/gesture-store.ts";

/** Three times a slice: a simulation goes on at a quarter of its speed. */
const REST_MS = 24;

/** After a release the charts' axes refit, one at a time. */
const REFIT_MS = 400;

/** Simulations fill every core, so they ease off while a drag needs the cores for its frames. */
export function startGivingWayToDrags(): void {
  let resuming: ReturnType<typeof setTimeout> | undefined;
  useGesture.subscribe(({ dragging }) => {
    clearTimeout(resuming);
    if (dragging) simulationPool.restBetweenSlices(REST_MS);
    else resuming = setTimeout(() => simulationPool.restBetweenSlices(0), REFIT_MS);
  });
}
