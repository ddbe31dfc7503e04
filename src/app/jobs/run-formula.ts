import { wrap, type Remote } from "comlink";
import type { TaskInput, TaskName, TaskOutput } from "../../core/studies/runner/runner.ts";
import type { answerAll, Question, Reply } from "./formula-host.ts";
import { unpackFigure } from "./packed-figure.ts";

type Host = Remote<{ answerAll: typeof answerAll }>;

let host: Host | undefined;
const unanswered = new Set<(error: Error) => void>();
let batch: { questions: Question[]; replies: Promise<Reply[]> } | undefined;

/** If the worker dies, what it owed fails, and the next question starts another. */
function startHost(): Host {
  const worker = new Worker(new URL("../../../workers/tasks.ts", import.meta.url), {
    type: "module",
  });
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    worker.terminate();
    host = undefined;
    const error = new Error(`A worker stopped: ${event.message || "its script did not load."}`);
    for (const fail of unanswered) fail(error);
    unanswered.clear();
  });
  return wrap(worker);
}

function send(questions: Question[]): Promise<Reply[]> {
  batch = undefined;
  return new Promise((resolve, reject) => {
    host ??= startHost();
    unanswered.add(reject);
    void host
      .answerAll(questions)
      .then(resolve, reject)
      .finally(() => unanswered.delete(reject));
  });
}

/**
 * Runs a quick task on a worker of the formulas' own, so it never queues behind a simulation. Tasks
 * that start in the same turn share one message each way, so the page redraws once for them all.
 */
export async function runFormula<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
): Promise<TaskOutput<Name>> {
  if (!batch) {
    const questions: Question[] = [];
    batch = { questions, replies: Promise.resolve(questions).then(send) };
  }
  const index = batch.questions.push({ name, input }) - 1;
  const reply = (await batch.replies)[index] ?? { error: "The worker gave no answer." };
  if ("error" in reply) throw new Error(reply.error);
  return ("figure" in reply ? unpackFigure(reply.figure) : reply.output) as TaskOutput<Name>;
}
