import type { SolvableKey } from "../../../../core/scenario/parameters.ts";
import { coverageCost, whileVarying } from "../../../../core/studies/coverage/cost.ts";
import type { SolveReport } from "../../../../tasks/design/solve-report.ts";
import type { SolveRequest } from "../../../../core/studies/solve/solve.ts";
import type { Work } from "../../../jobs/job.ts";
import { simulationPool } from "../../../jobs/pools.ts";
import { settle } from "../../../jobs/settle.ts";
import { useJob, type JobState } from "../../../jobs/use-job.ts";

/** Each value of these is a new antenna pattern, whose integral has to be worked out afresh. */
const PATTERN_KEYS: readonly SolvableKey[] = ["beamwidthDeg", "arrayElements"];

// Even a quick search takes hundreds of values, which would hold up the formulas' own worker.
const AT_EVERY_STEP: Work<SolveRequest, SolveReport> = {
  quick: true,
  run: (request, { signal }) => simulationPool.run("solveReport", request, { signal }),
};

const AT_REST: Work<SolveRequest, SolveReport> = {
  async run(request, context) {
    await settle(context.signal);
    return AT_EVERY_STEP.run(request, context);
  },
};

/** The solution, which follows a slider if the model is quick, and otherwise waits for it to rest. */
export function useSolveReport(
  request: SolveRequest,
  isWanted: boolean,
): JobState<SolveRequest, SolveReport> {
  const varied = whileVarying(request.scenario, [request.key]);
  const isQuick =
    coverageCost(varied) === "quick" &&
    varied.clusterSize === 0 &&
    !PATTERN_KEYS.includes(request.key);
  const quick = useJob(AT_EVERY_STEP, isWanted && isQuick ? request : null);
  const slow = useJob(AT_REST, isWanted && !isQuick ? request : null);
  return isQuick ? quick : slow;
}
