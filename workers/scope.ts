import { expose } from "comlink";
import { holdLivenessLock } from "../src/app/jobs/liveness.ts";
import { Scope } from "../src/tasks/scope/scope.ts";

expose(new Scope());
void holdLivenessLock();
