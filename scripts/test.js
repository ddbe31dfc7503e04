import { startGettingBrowser } from "./ensure-browser.js";
import { build } from "./ensure-built.js";
import { checkNodeVersion, ensureInstalled } from "./ensure-installed.js";
import { runScripts, say, stop } from "./run.js";

// Each of these uses one core. The slowest is first, so that the others fit in beside it.
const CHECKS = ["check:lint", "check:types", "check:format", "check:imports"];

checkNodeVersion();
const waitForBrowser = await startGettingBrowser();
await ensureInstalled();
await build();

say("Checking…");
const failed = await runScripts(CHECKS);

// Each test runner fills the cores by itself.
failed.push(...(await runScripts(["test:unit"], { live: true })));
if (await waitForBrowser()) {
  failed.push(...(await runScripts(["test:browser"], { live: true })));
  failed.push(...(await runScripts(["test:bench"])));
} else {
  failed.push("test:browser (no browser: install Chromium or Chrome, or set CHROMIUM_PATH)");
}

if (failed.length > 0) stop(`Failed: ${failed.join(", ")}`);
say(`Every check and test passed, in ${Math.round(process.uptime())} s.`);
