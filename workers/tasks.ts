import { expose } from "comlink";
import { answerAll } from "../src/app/jobs/formula-host.ts";
import { holdLivenessLock } from "../src/app/jobs/liveness.ts";
import { createTaskHost } from "../src/core/runner/task-host.ts";
import { PAGE_TASKS } from "../src/tasks/registry.ts";

// The formulas' worker and the pool's share this entry, so that the page fetches each engine once.
expose({ ...createTaskHost(PAGE_TASKS), answerAll });
void holdLivenessLock();
