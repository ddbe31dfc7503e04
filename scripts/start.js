import { ensureBuilt } from "./ensure-built.js";
import { checkNodeVersion, ensureInstalled } from "./ensure-installed.js";

checkNodeVersion();
await ensureInstalled();
await ensureBuilt();
// The command reads this process's arguments, so `npm start -- --port 9000` reaches it.
await import("../dist/lib/cli.js");
