import { inlineRunner } from "../../core/studies/tasks.ts";
import { checkSolvableKey } from "../../core/studies/solve/solve.ts";
import type { Command } from "../command.ts";
import { printJson } from "../output.ts";
import { withProgress } from "../progress.ts";
import { scenarioKeysHelp } from "../scenario-help.ts";
import { forEachScenario, INPUT_OPERAND, SET_FLAG } from "../scenario-input.ts";

export const solveCommand: Command = {
  summary:
    "Finds the values of one key for which P_DC, or P_D with metric pd, meets the requirement.",
  operands: [
    {
      name: "KEY",
      required: true,
      help: "Any numeric key but scanSectorDeg, requiredPdc and requiredPd. falseAlarmRate needs metric pd.",
    },
    INPUT_OPERAND,
  ],
  flags: { set: SET_FLAG },
  example: "targetRangeM --set requiredPdc=0.8",
  details: scenarioKeysHelp,

  async run(call) {
    const key = checkSolvableKey(call.operands[0]);
    const solutions = await withProgress((show) =>
      forEachScenario(call.operands[1], call, (scenario, label) => {
        show(`${label}Solving for ${key}`);
        return inlineRunner.run("solve", { key, scenario });
      }),
    );
    printJson(solutions);
  },
};
