import { checkSeed } from "../../core/scenario/check-value.ts";
import {
  checkSimulation,
  checkTrials,
  DEFAULT_TRIALS,
  simulateOn,
  type Estimate,
} from "../../core/studies/coverage/simulate.ts";
import { numberFlag } from "../arguments.ts";
import type { Command } from "../command.ts";
import { printJson } from "../output.ts";
import { percent, withProgress } from "../progress.ts";
import { scenarioKeysHelp } from "../scenario-help.ts";
import { forEachScenario, INPUT_OPERAND, SEED_FLAG, SET_FLAG } from "../scenario-input.ts";
import { withThreads } from "../threads.ts";

function describeProgress(estimate: Estimate, wanted: number): string {
  const { pdc, low, high, pd, pdLow, pdHigh, trials } = estimate;
  const key = typeof pd === "number" ? "pd" : "pdc";
  const interval = `${(pdLow ?? low).toFixed(5)} to ${(pdHigh ?? high).toFixed(5)}`;
  return `${percent(trials / wanted)} of the trials, ${key} ${(pd ?? pdc).toFixed(5)} (${interval})`;
}

export const simulateCommand: Command = {
  summary: "Estimates that probability by Monte Carlo trials, with its 95% interval.",
  operands: [INPUT_OPERAND],
  flags: {
    trials: { value: "N", help: `The number of trials, ${DEFAULT_TRIALS} by default.` },
    seed: SEED_FLAG,
    set: SET_FLAG,
  },
  example: "--trials 1e6 --seed 7 --set weibullShape=2",
  details: scenarioKeysHelp,

  async run(call) {
    const trials = checkTrials(numberFlag(call, "trials") ?? DEFAULT_TRIALS);
    const seed = checkSeed(numberFlag(call, "seed"));
    const estimates = await withThreads((runner) =>
      withProgress((show) =>
        forEachScenario(
          call.operands[0],
          call,
          (scenario, label) => {
            const onProgress = (estimate: Estimate) =>
              show(label + describeProgress(estimate, trials));
            return simulateOn(runner, scenario, { trials, seed, onProgress });
          },
          {
            check: (scenario) => {
              checkSimulation(scenario, trials);
            },
          },
        ),
      ),
    );
    printJson(estimates);
  },
};
