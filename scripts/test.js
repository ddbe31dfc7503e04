import { startGettingBrowser } from "./ensure-browser.js";
import { build } from "./ensure-built.js";
import { checkNodeVersion, ensureInstalled } from "./ensure-installed.js";
import { runScripts, say, stop } from "./run.js";

checkNodeVersion();
const waitForBrowser = await startGettingBrowser();
await ensureInstalled();
await build();

say("Checking…");
// ESLint uses one core for longer than the other checks together, so the unit tests start beside it.
const linting = runScripts(["check:lint"]);
const failed = await runScripts(["check:types", "check:format", "check:imports"]);
failed.push(...(await runScripts(["test:unit"], { live: true })));
failed.push(...(await linting));

// The browser tests fill the cores by themselves.
if (await waitForBrowser()) {
  failed.push(...(await runScripts(["test:browser"], { live: true })));
  failed.push(...(await runScripts(["test:bench"])));
} else {
  failed.push("test:browser (no browser: install Chromium or Chrome, or set CHROMIUM_PATH)");
}

if (failed.length > 0) stop(`Failed: ${failed.join(", ")}`);
say(`Every check and test passed, in ${Math.round(process.uptime())} s.`);
