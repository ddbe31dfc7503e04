import { expose } from "comlink";
import { parentPort } from "node:worker_threads";
import { createTaskHost } from "../core/studies/runner/task-host.ts";
import { endpointOf } from "./endpoint.ts";

if (parentPort) expose(createTaskHost(), endpointOf(parentPort));
