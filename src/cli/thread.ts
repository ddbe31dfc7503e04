import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter";
import { parentPort } from "node:worker_threads";
import { createTaskHost } from "../core/studies/runner/task-host.ts";

if (parentPort) expose(createTaskHost(), nodeEndpoint(parentPort));
