import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { say } from "../../scripts/run.js";

const PYTHON = process.env.BENCH_PYTHON ?? "python3";
const INSTALL = {
  meep: "micromamba create -y -p DIR -c conda-forge pymeep",
  numpy: "micromamba create -y -p DIR -c conda-forge numpy",
};
const ONE_THREAD = { OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };

/** Runs a script of bench/peers, which reads JSON and prints one line of it, starting with `{`. */
function runScript(script, input) {
  const path = fileURLToPath(new URL(`../peers/${script}`, import.meta.url));
  const { status, stdout, stderr } = spawnSync(PYTHON, [path], {
    input: JSON.stringify(input),
    encoding: "utf8",
    env: { ...process.env, ...ONE_THREAD },
    maxBuffer: 1e8,
  });
  if (status !== 0) throw new Error(`${script} failed:\n${stderr}`);
  return JSON.parse(stdout.split("\n").findLast((line) => line.startsWith("{")));
}

/** `(script, input) => output` if Python can import the peer. Otherwise null, and it says so. */
export function findPeer(name) {
  if (spawnSync(PYTHON, ["-c", `import ${name}`]).status === 0) return runScript;
  say(`Skipping the comparison with ${name}, which ${PYTHON} cannot import.`);
  say(`  Install it with "${INSTALL[name]}", then set BENCH_PYTHON=DIR/bin/python.`);
  return null;
}
