import { expose } from "comlink";
import { holdLivenessLock } from "../src/app/jobs/liveness.ts";
import { createTaskHost } from "../src/core/runner/task-host.ts";
import { PAGE_TASKS } from "../src/tasks/registry.ts";

// Both of the page's pools use this entry, so that the page fetches each engine once.
expose(createTaskHost(PAGE_TASKS));
void holdLivenessLock();
