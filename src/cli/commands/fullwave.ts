import { checkSeed } from "../../core/scenario/check-value.ts";
import {
  checkScenes,
  DEFAULT_SCENES,
  fullwaveOn,
  MAX_SCENES,
  type FullwaveResult,
} from "../../core/studies/fullwave/fullwave.ts";
import { checkFullwaveFit } from "../../core/studies/fullwave/rules.ts";
import { numberFlag } from "../arguments.ts";
import type { Command } from "../command.ts";
import { printJson } from "../output.ts";
import { withProgress } from "../progress.ts";
import { scenarioKeysHelp } from "../scenario-help.ts";
import { forEachScenario, INPUT_OPERAND, SEED_FLAG, SET_FLAG } from "../scenario-input.ts";
import { withThreads } from "../threads.ts";

function describeProgress({ pdc, low, high, scenes }: FullwaveResult, wanted: number): string {
  const interval = `${low.toFixed(3)} to ${high.toFixed(3)}`;
  return `${scenes} of ${wanted} scenes, pdc ${pdc.toFixed(3)} (${interval})`;
}

export const fullwaveCommand: Command = {
  summary: "Tests the theories against pulses solved by FDTD in random scenes of clutter.",
  operands: [INPUT_OPERAND],
  flags: {
    scenes: {
      value: "N",
      help: `The number of scenes, ${DEFAULT_SCENES} by default and at most ${MAX_SCENES}.`,
    },
    seed: SEED_FLAG,
    set: SET_FLAG,
  },
  example: "--scenes 50 --set targetRangeM=5 --set bandwidthHz=200MHz",
  details: scenarioKeysHelp,

  async run(call) {
    const scenes = checkScenes(numberFlag(call, "scenes"));
    const seed = checkSeed(numberFlag(call, "seed"));
    const results = await withThreads((runner) =>
      withProgress((show) =>
        forEachScenario(
          call.operands[0],
          call,
          (scenario, label) => {
            show(`${label}0 of ${scenes} scenes`);
            const onProgress = (result: FullwaveResult) =>
              show(label + describeProgress(result, scenes));
            return fullwaveOn(runner, scenario, { scenes, seed, onProgress });
          },
          { check: checkFullwaveFit },
        ),
      ),
    );
    printJson(results);
  },
};
