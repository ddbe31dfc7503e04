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
  say("The browser tests need a browser, and sudo is needed to install it.");
  return findCommand("sudo") && (await run("sudo true", { live: true })) ? "sudo -n " : undefined;
}

/** Installs the first of some choices of packages that it can. */
async function installWithApt(prefix, choices) {
  const apt = `${prefix}env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=120`;
  // One unreachable source fails the update, though the others may well have the package.
  await run(`${apt} update`);
  for (const names of choices) {
    if (await run(`${apt} install -y --no-install-recommends ${names} fonts-dejavu-core`))
      return true;
  }
  return false;
}

/**
 * Starts to get a browser if there is none, so that the download overlaps the other checks.
 * It returns a function that waits for the browser and resolves to whether there is one.
 */
export async function startGettingBrowser() {
  if (findBrowser()) return async () => true;
  const prefix = isDebian() ? await rootPrefix() : undefined;
  const fromApt =
    prefix !== undefined && installWithApt(prefix, ["chromium-headless-shell", "chromium"]);

  return async () => {
    if (await fromApt) return true;
    const libraries = !isDebian() && findCommand("apt-get") ? " --with-deps" : "";
    return run(`npx playwright install --only-shell${libraries} chromium`, { live: true });
  };
}

/** Gets WebKit's driver and a virtual screen if they are missing, and resolves to whether it has them. */
export async function ensureWebKit() {
  if (["WebKitWebDriver", "xvfb-run", "xauth"].every(findCommand)) return true;
  const prefix = findCommand("apt-get") ? await rootPrefix() : undefined;
  return prefix !== undefined && installWithApt(prefix, ["webkit2gtk-driver xvfb xauth"]);
}
