import type { Figure } from "../../core/studies/figures/types.ts";
import { execute } from "../../core/studies/runner/execute.ts";
import type { TaskName } from "../../core/studies/runner/runner.ts";
import { refusalOf, type Refusal } from "../../core/studies/runner/task-host.ts";
import { packFigure, type PackedFigure } from "./packed-figure.ts";

export interface Question {
  name: TaskName;
  input: unknown;
}

export type Reply = { output: unknown } | { figure: PackedFigure } | Refusal;

async function answer({ name, input }: Question): Promise<Reply> {
  try {
    const output = await execute(name, input);
    return name === "theoryFigure" ? { figure: packFigure(output as Figure) } : { output };
  } catch (error) {
    return refusalOf(error);
  }
}

/** The worker's side of `runFormula`. One task's failure leaves the others' answers whole. */
export function answerAll(questions: Question[]): Promise<Reply[]> {
  return Promise.all(questions.map(answer));
}
