import { quote } from "../../core/scenario/check-value.ts";
import { inlineRunner } from "../../core/studies/tasks.ts";
import {
  affordableResults,
  checkAxes,
  checkResults,
  checkSweptKey,
  MAX_POINTS,
} from "../../core/studies/solve/sweep-request.ts";
import type { Sweep } from "../../core/studies/solve/sweep.ts";
import { toCsv } from "../../core/text/csv.ts";
import { ClutterscopeError } from "../../core/errors.ts";
import { readScalar } from "../../core/document/link-values.ts";
import { usageError } from "../arguments.ts";
import type { Command } from "../command.ts";
import { print, reportWarnings } from "../output.ts";
import { readValue } from "../overrides.ts";
import { percent, withProgress } from "../progress.ts";
import { scenarioKeysHelp } from "../scenario-help.ts";
import { forEachScenario, INPUT_OPERAND, SET_FLAG } from "../scenario-input.ts";

const AXIS_FORM = "KEY=FROM:TO:STEPS[:log]";
const AXIS_PATTERN = /^([^=]+)=([^:]+):([^:]+):([^:]+)(?::([^:]+))?$/;

function readAxis(text: string) {
  const parts: (string | undefined)[] = AXIS_PATTERN.exec(text)?.slice(1) ?? [];
  const [name, from = "", to = "", steps = "", scale] = parts.map((part) => part?.trim());
  if (name === undefined) {
    throw usageError(
      `--over takes ${AXIS_FORM}, such as targetRangeM=5:50:10, not ${quote(text)}.`,
    );
  }
  const key = checkSweptKey(name);
  return {
    key,
    from: readValue(key, from),
    to: readValue(key, to),
    steps: readScalar(steps),
    scale,
  };
}

/** A list of sweeps gets a first column that counts its entries. */
function sweepsToCsv(sweeps: Sweep | Sweep[]): string {
  const list = [sweeps].flat();
  // An entry may leave a result out, so the longest header serves for all.
  const columns = list.map((each) => each.columns).sort((a, b) => b.length - a.length)[0] ?? [];
  const lead = (cell: string | number) => (Array.isArray(sweeps) ? [cell] : []);
  const lines = list.flatMap(({ rows }, index) =>
    rows.map((row) => [...lead(index + 1), ...columns.map((column) => row[column])]),
  );
  return toCsv([[...lead("entry"), ...columns], ...lines]);
}

export const sweepCommand: Command = {
  summary: "Prints the results along one key, or on a grid of two, as CSV.",
  operands: [INPUT_OPERAND],
  flags: {
    over: {
      value: AXIS_FORM,
      repeats: true,
      help: "Required. STEPS is the number of points, ends included. Given twice, it makes a grid.",
    },
    results: {
      value: "NAME,NAME",
      help: "The result columns: any of eval's and detect's numbers. The default is eval's, and with metric pd also pd and actualFalseAlarmRate.",
    },
    set: SET_FLAG,
  },
  example: "--over targetRangeM=5:50:10 --over bandwidthHz=10MHz:10GHz:31:log --results pdc",
  details: scenarioKeysHelp,

  async run(call) {
    const over = call.flags.get("over");
    if (!over) throw usageError(`sweep needs --over ${AXIS_FORM}, such as targetRangeM=5:50:10.`);
    const axes = checkAxes(over.map(readAxis));
    const names = call.flags.get("results")?.[0]?.split(",");
    const results = checkResults(names?.map((name) => name.trim()));

    const pointCount = axes.reduce((product, { steps }) => product * steps, 1);
    const sweeps = await withProgress((show) =>
      forEachScenario(
        call.operands[0],
        call,
        (scenario, label, entryCount) => {
          const rowCount = entryCount * pointCount;
          if (rowCount > MAX_POINTS) {
            const message = `The sweep has ${rowCount} points, but may have at most ${MAX_POINTS}.`;
            throw new ClutterscopeError("too-large", message);
          }
          const onProgress = (fraction: number) => show(`${label}Sweeping: ${percent(fraction)}`);
          return inlineRunner.run("sweep", { scenario, axes, results }, { onProgress });
        },
        { check: (scenario) => affordableResults(scenario, pointCount, results) },
      ),
    );
    reportWarnings([sweeps].flat().flatMap(({ warnings }) => warnings));
    print(sweepsToCsv(sweeps));
  },
};
