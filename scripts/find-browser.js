import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// The headless shell is Chromium without its window, and opens a page in a third of the time.
const COMMANDS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
];

// Chrome's installers for macOS and Windows leave it off PATH.
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ...[process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, "Google", "Chrome", "Application", "chrome.exe")),
];

/** Where a command is on PATH, if it is. */
export function findCommand(name) {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find(existsSync);
}

/** The Chromium or Chrome that CHROMIUM_PATH names, or else one that this machine has, if any. */
export function findBrowser() {
  const chosen = process.env.CHROMIUM_PATH;
  if (!chosen) return COMMANDS.map(findCommand).find(Boolean) ?? USUAL_PLACES.find(existsSync);
  if (!existsSync(chosen))
    throw new Error(`CHROMIUM_PATH is ${chosen}, but there is no such file.`);
  return chosen;
}

/** How Playwright starts it. Where none is found, Playwright uses the one it has downloaded. */
export function launchOptions() {
  return {
    executablePath: findBrowser(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  };
}
