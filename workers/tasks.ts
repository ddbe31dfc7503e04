import { expose } from "comlink";
import { answerAll } from "../src/app/jobs/formula-host.ts";
import { holdLifeline } from "../src/app/jobs/lifeline.ts";
import { createTaskHost } from "../src/core/studies/runner/task-host.ts";

// The formulas' worker and the pool's share this entry, so that the page fetches each engine once.
expose({ ...createTaskHost(), answerAll });
void holdLifeline();
