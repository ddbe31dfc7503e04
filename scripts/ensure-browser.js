import { existsSync, readFileSync } from "node:fs";
import { findBrowser, findCommand } from "./find-browser.js";
import { run, say } from "./run.js";

// Ubuntu is left out on purpose: its chromium package only installs a snap.
function isDebian() {
  return (
    existsSync("/etc/os-release") &&
    /^ID="?debian"?$/m.test(readFileSync("/etc/os-release", "utf8"))
  );
}

/** What to put before a command that needs root, or undefined if root is out of reach. */
async function rootPrefix() {
  if (process.getuid() === 0) return "";
  say("The browser tests need Chromium, and sudo is needed to install it.");
  return findCommand("sudo") && (await run("sudo true", { live: true })) ? "sudo -n " : undefined;
}

async function installWithApt(prefix) {
  const apt = `${prefix}env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=120`;
  // One unreachable source fails the update, though the others may well have the package.
  await run(`${apt} update`);
  const install = (name) =>
    run(`${apt} install -y --no-install-recommends ${name} fonts-dejavu-core`);
  return (await install("chromium-headless-shell")) || install("chromium");
}

/**
 * Starts to get a browser if there is none, so that the download overlaps the other checks.
 * It returns a function that waits for the browser and resolves to whether there is one.
 */
export async function startGettingBrowser() {
  if (findBrowser()) return async () => true;
  const prefix = isDebian() ? await rootPrefix() : undefined;
  const fromApt = prefix !== undefined && installWithApt(prefix);

  return async () => {
    if (await fromApt) return true;
    const libraries = !isDebian() && findCommand("apt-get") ? " --with-deps" : "";
    return run(`npx playwright install --only-shell${libraries} chromium`, { live: true });
  };
}
