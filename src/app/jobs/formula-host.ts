import type { Figure } from "../../core/studies/figures/types.ts";
import { execute } from "../../core/runner/execute.ts";
import { PAGE_TASKS, type TaskName } from "../../tasks/registry.ts";
import { serialiseError, type SerialisedError } from "../../core/runner/task-host.ts";
import { packFigure, type PackedFigure } from "./packed-figure.ts";

export interface Question {
  name: TaskName;
  input: unknown;
}

export type Reply = { output: unknown } | { figure: PackedFigure } | SerialisedError;

async function answer({ name, input }: Question): Promise<Reply> {
  try {
    const output = await execute(PAGE_TASKS, name, input);
    return name === "theoryFigure" ? { figure: packFigure(output as Figure) } : { output };
  } catch (error) {
    return serialiseError(error);
  }
}

/** The worker's side of `runFormula`. One task's failure leaves the others' answers whole. */
export function answerAll(questions: Question[]): Promise<Reply[]> {
  return Promise.all(questions.map(answer));
}
