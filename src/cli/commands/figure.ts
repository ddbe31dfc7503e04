import type { ScenarioKey } from "../../core/scenario/parameters.ts";
import { checkSeed } from "../../core/scenario/check-value.ts";
import { figureToCsv } from "../../core/studies/figures/csv.ts";
import { resolveRequest } from "../../core/studies/figures/figure-request.ts";
import { figureOn, type FigureOptions } from "../../core/studies/figures/figure.ts";
import { PANELS } from "../../core/studies/figures/panels.ts";
import { inlineRunner } from "../../core/studies/tasks.ts";
import { checkTrials } from "../../core/studies/coverage/simulate.ts";
import { TRIALS_PER_DOT } from "../../core/studies/figures/simulated-series.ts";
import { numberFlag } from "../arguments.ts";
import type { Call, Command } from "../command.ts";
import { section, type Row } from "../help-layout.ts";
import { print, printJson, reportWarnings } from "../output.ts";
import { percent, withProgress } from "../progress.ts";
import { forEachScenario, INPUT_OPERAND, SEED_FLAG, SET_FLAG } from "../scenario-input.ts";
import { withThreads } from "../threads.ts";

function figuresHelp(): string {
  const rows = Object.values(PANELS).map(({ id, x, y, series, hybrid }): Row => {
    const curves = series ? `, by ${series.key}` : "";
    return [id, `${y} against ${x}${curves}${hybrid ? ", with dots from nine FDTD runs" : ""}`];
  });
  return section("Figures", rows);
}

function readOptions(call: Call): FigureOptions {
  const trials = numberFlag(call, "trials");
  return {
    seed: checkSeed(numberFlag(call, "seed")),
    simulate: call.flags.has("simulate"),
    trials: trials === undefined ? trials : checkTrials(trials),
    unpin: call.flags.get("unpin") as ScenarioKey[] | undefined,
    printed: call.flags.has("printed"),
  };
}

export const figureCommand: Command = {
  summary: "Recomputes a panel of the paper's Figs. 3 to 5, as JSON or CSV.",
  operands: [{ name: "ID", required: true, help: "A panel, from 3a to 5f." }, INPUT_OPERAND],
  flags: {
    csv: { help: "Prints CSV, one row a point, with units in the header." },
    simulate: { help: "Adds Monte Carlo dots to a panel of Fig. 4." },
    trials: { value: "N", help: `Trials for each of those dots, ${TRIALS_PER_DOT} by default.` },
    seed: SEED_FLAG,
    unpin: {
      value: "KEY",
      repeats: true,
      help: "Takes a key that the panel holds from the scenario instead.",
    },
    printed: { help: "Adds equation (18) as printed to Fig. 5c." },
    set: SET_FLAG,
  },
  example: "4a --simulate --csv --set clutterDensityPerM2=0.01",
  details: figuresHelp,

  async run(call) {
    const [id = "", input] = call.operands;
    const options = readOptions(call);
    // Checked here too, so that a bad flag is not blamed on the first entry of a list.
    const { panel } = resolveRequest(id, {}, options);

    const figures = await withThreads((threads) =>
      withProgress((show) =>
        forEachScenario(input, call, (scenario, label) =>
          // Curves alone are done before a thread could start.
          figureOn(panel.hybrid || options.simulate ? threads : inlineRunner, id, scenario, {
            ...options,
            onProgress: ({ fraction }) => show(`${label}Figure ${id}: ${percent(fraction)}`),
          }),
        ),
      ),
    );

    if (call.flags.has("csv")) {
      reportWarnings([figures].flat().flatMap((figure) => figure.warnings));
      print(figureToCsv(figures));
    } else {
      printJson(figures);
    }
  },
};
