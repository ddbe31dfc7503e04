import { wrap } from "comlink";
import { ClutterscopeError } from "../../core/errors.ts";
import { workerStopped } from "../../core/runner/pool.ts";
import type { TaskInput, TaskName, TaskOutput } from "../../tasks/registry.ts";
import type { answerAll, Question, Reply } from "./formula-host.ts";
import { unpackFigure } from "./packed-figure.ts";
import { spawnTaskWorker } from "./pools.ts";
import { withSecondTry } from "./recovery.ts";

type Ask = (questions: Question[]) => Promise<Reply[]>;

let askWorker: Ask | undefined;
let batch: { questions: Question[]; replies: Promise<Reply[]> } | undefined;

const blamesWorker = (reply: Reply) => "code" in reply && reply.code === "worker-failed";

/** If the worker dies, what it owed fails, and the next question starts another. */
function startWorker(): Ask {
  const unanswered = new Set<(error: Error) => void>();
  const { endpoint, terminate } = spawnTaskWorker((reason) => {
    retire();
    for (const fail of unanswered) fail(workerStopped(reason));
  });
  const host = wrap<{ answerAll: typeof answerAll }>(endpoint);

  function retire(): void {
    if (askWorker === ask) askWorker = undefined;
  }

  function ask(questions: Question[]): Promise<Reply[]> {
    return new Promise((resolve, reject) => {
      unanswered.add(reject);
      host
        .answerAll(questions)
        .then((replies) => {
          // A worker remembers a script that failed to load, so only a new one can fetch it again.
          if (replies.some(blamesWorker)) retire();
          resolve(replies);
        })
        .catch(reject)
        .finally(() => {
          unanswered.delete(reject);
          if (askWorker !== ask && unanswered.size === 0) terminate();
        });
    });
  }

  return ask;
}

function send(questions: Question[]): Promise<Reply[]> {
  batch = undefined;
  askWorker ??= startWorker();
  return askWorker(questions);
}

async function askInBatch(question: Question): Promise<unknown> {
  if (!batch) {
    const questions: Question[] = [];
    batch = { questions, replies: Promise.resolve(questions).then(send) };
  }
  const index = batch.questions.push(question) - 1;
  const reply = (await batch.replies)[index];
  if (!reply) throw new ClutterscopeError("worker-failed", "A worker gave no answer.");
  if ("code" in reply) throw new ClutterscopeError(reply.code, reply.message, reply.key);
  return "figure" in reply ? unpackFigure(reply.figure) : reply.output;
}

/**
 * Runs a quick task on a worker of the formulas' own, so it never queues behind a simulation. Tasks
 * that start in the same turn share one message each way, so the page redraws once for them all.
 */
export function runFormula<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
): Promise<TaskOutput<Name>> {
  return withSecondTry(() => askInBatch({ name, input })) as Promise<TaskOutput<Name>>;
}
