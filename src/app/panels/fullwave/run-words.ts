import { scenesSolved, type Run } from "../../jobs/fullwave-run.ts";

/** The first scenes also pay for starting the workers, so they say little about the pace. */
const SCENES_FOR_A_PACE = 6;

export function roughTime(seconds: number): string {
  if (seconds < 10) return `${Math.max(1, Math.round(seconds))} s`;
  if (seconds < 90) return `${5 * Math.round(seconds / 5)} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  return `${Math.round(seconds / 3600)} h`;
}

export function describeRun(run: Run): string {
  const solved = scenesSolved(run);
  const total = run.request.scenes * run.request.points.length;
  const count = `${solved} of ${total} scenes`;
  if (run.status === "finished") return `All ${solved} scenes solved in ${roughTime(run.elapsedS)}`;
  if (run.status !== "running") return `Stopped after ${count}`;
  if (solved < SCENES_FOR_A_PACE) return count;
  return `${count}, about ${roughTime((run.elapsedS * (total - solved)) / solved)} left`;
}
