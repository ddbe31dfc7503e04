import { expose } from "comlink";
import { createTaskHost } from "../src/core/studies/runner/task-host.ts";

expose(createTaskHost());
