import { build, ensureBuilt } from "./ensure-built.js";
import { checkNodeVersion } from "./ensure-installed.js";

checkNodeVersion();
// npm runs `prepare` twice in a git install, so that script passes --if-stale.
await (process.argv.includes("--if-stale") ? ensureBuilt() : build());
