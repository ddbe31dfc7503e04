// The set-up scripts run before anything is installed, so they import only Node's own modules.
import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Reports on standard error, which leaves standard output to `npm pack --json` and to the link. */
export function say(message) {
  process.stderr.write(`${message}\n`);
}

export function stop(message) {
  say(message);
  process.exit(1);
}

/**
 * Runs a shell command in the project's folder, and resolves to whether it succeeded.
 * Its output shows only if it fails, unless it is `live`.
 */
export function run(command, { live = false } = {}) {
  const started = Date.now();
  const child = spawn(command, { cwd: ROOT, shell: true, stdio: live ? "inherit" : ["ignore"] });
  const output = [];
  child.stdout?.on("data", (chunk) => output.push(chunk));
  child.stderr?.on("data", (chunk) => output.push(chunk));

  return new Promise((resolve) => {
    child.on("close", (code) => {
      const seconds = ((Date.now() - started) / 1000).toFixed(1);
      if (code !== 0) process.stderr.write(Buffer.concat(output));
      say(`${code === 0 ? "ok    " : "FAILED"} ${command} (${seconds} s)`);
      resolve(code === 0);
    });
  });
}

/** Runs scripts of package.json, one on each core at a time, and resolves to those that failed. */
export async function runScripts(names, options) {
  const waiting = [...names];
  const failed = [];

  async function lane() {
    while (waiting.length > 0) {
      const name = waiting.shift();
      if (!(await run(`npm run ${name}`, options))) failed.push(name);
    }
  }

  await Promise.all(Array.from({ length: availableParallelism() }, lane));
  return failed;
}
