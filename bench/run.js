// npm run bench -- [--tiny] [--rounds N] [JOB...]
import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { ensureBuilt } from "../scripts/ensure-built.js";
import { ensureInstalled } from "../scripts/ensure-installed.js";
import { say, stop } from "../scripts/run.js";
import { interleave } from "./harness/interleave.js";
import { findPeer } from "./harness/peers.js";
import { describeMachine, printRows } from "./harness/report.js";

const { values: flags, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: { tiny: { type: "boolean", default: false }, rounds: { type: "string" } },
});
const rounds = Number(flags.rounds ?? (flags.tiny ? 1 : 5));
if (!Number.isInteger(rounds) || rounds < 1) stop("--rounds must be a whole number from 1.");

const known = readdirSync(new URL("jobs", import.meta.url)).map((file) =>
  file.replace(/\.js$/, ""),
);
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) stop(`There is no job "${unknown}". The jobs are ${known.join(", ")}.`);

await ensureInstalled();
if (!process.env.BENCH_PAGE_DIR) await ensureBuilt();

// This needs the packages that were just installed.
const { openBrowser } = await import("./harness/browser.js");
const { version, close, ...inChromium } = await openBrowser();
const context = {
  ...inChromium,
  tiny: flags.tiny,
  interleave: (contenders) => interleave(contenders, rounds),
  peer: (name) => (flags.tiny ? null : findPeer(name)),
};

try {
  console.log(`${describeMachine()}, Chromium ${version}. Best of ${rounds}, interleaved.`);
  if (flags.tiny) console.log("These sizes only show that the jobs run: the figures mean nothing.");
  for (const name of chosen.length > 0 ? chosen : known) {
    say(`Running ${name}…`);
    const { default: job } = await import(`./jobs/${name}.js`);
    const rows = await job(context);
    await inChromium.closePages();
    printRows(name, rows, { judged: !flags.tiny });
    if (!flags.tiny && rows.some((row) => row.holds === false)) process.exitCode = 1;
  }
} finally {
  await close();
}
