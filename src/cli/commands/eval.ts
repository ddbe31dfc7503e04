import { evaluate } from "../../core/studies/coverage/evaluate.ts";
import { detect } from "../../core/studies/detection/detect.ts";
import type { Command } from "../command.ts";
import { printJson } from "../output.ts";
import { scenarioKeysHelp } from "../scenario-help.ts";
import { forEachScenario, INPUT_OPERAND, SET_FLAG } from "../scenario-input.ts";

export const detectCommand: Command = {
  summary: "Prints P_D at the false-alarm rate, and the share of sites that meet the requirement.",
  operands: [INPUT_OPERAND],
  flags: { set: SET_FLAG },
  example: "--set clutterSuppressionDb=30 --set falseAlarmRate=1e-4",
  details: scenarioKeysHelp,

  async run(call) {
    printJson(await forEachScenario(call.operands[0], call, (scenario) => detect(scenario)));
  },
};

export const evalCommand: Command = {
  summary: "Prints the detection coverage probability and the formulas' other results.",
  operands: [INPUT_OPERAND],
  flags: { set: SET_FLAG },
  example: "--set targetRangeM=20 --set bandwidthHz=1GHz",
  details: scenarioKeysHelp,

  async run(call) {
    printJson(await forEachScenario(call.operands[0], call, (scenario) => evaluate(scenario)));
  },
};
