import { ensureWebKit } from "./ensure-browser.js";
import { ensureBuilt } from "./ensure-built.js";
import { checkNodeVersion, ensureInstalled } from "./ensure-installed.js";
import { run, stop } from "./run.js";

checkNodeVersion();
if (!(await ensureWebKit())) {
  stop(
    "This needs WebKitWebDriver and xvfb-run: on Debian, the packages webkit2gtk-driver and xvfb.",
  );
}
// E2E_PAGE_DIR names a page that is already built.
if (!process.env.E2E_PAGE_DIR) {
  await ensureInstalled();
  await ensureBuilt();
}

const screen = '--auto-servernum --server-args="-screen 0 1920x1080x24"';
const journeys = "node --test-reporter=spec e2e/webkit/journeys.js";
if (!(await run(`xvfb-run ${screen} ${journeys}`, { live: true }))) {
  stop("A journey failed. test-results/webkit has a screenshot of each.");
}
