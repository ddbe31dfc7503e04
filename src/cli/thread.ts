import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter";
import { parentPort } from "node:worker_threads";
import { createTaskHost } from "../core/runner/task-host.ts";
import { STUDY_TASKS } from "../core/studies/tasks.ts";

if (parentPort) expose(createTaskHost(STUDY_TASKS), nodeEndpoint(parentPort));
