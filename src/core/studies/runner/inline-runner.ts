import { execute } from "./execute.ts";
import type { Runner } from "./runner.ts";

/** Runs every task on the calling thread. */
export const inlineRunner: Runner = { width: 1, run: execute as Runner["run"] };
