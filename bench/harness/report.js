// A job returns rows: { what, measured, target?, holds? }. `holds` is left out where nothing is asked.
import { availableParallelism, cpus } from "node:os";

/** Three significant digits. */
export function round(value) {
  return Number(value.toPrecision(3));
}

/** A ratio that must be at least `must`. `detail` gives the figures that it came from. */
export function ratioRow(what, ratio, { must, detail }) {
  const measured = `${round(ratio)}× (${detail})`;
  if (must === undefined) return { what, measured };
  return { what, measured, target: `${must}× or more`, holds: ratio >= must };
}

/** A figure that must stay under `limit`. */
export function limitRow(what, value, { limit, unit, detail }) {
  const measured = `${round(value)} ${unit}${detail ? ` (${detail})` : ""}`;
  return { what, measured, target: `under ${limit} ${unit}`, holds: value < limit };
}

export function describeMachine() {
  return `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`;
}

/** Prints a job's rows as a Markdown table. */
export function printRows(job, rows, { judged }) {
  console.log(`\n| ${job} | Measured | Target |\n| --- | --- | --- |`);
  for (const { what, measured, target = "", holds } of rows) {
    console.log(
      `| ${what} | ${measured} | ${target}${judged && holds === false ? ": MISSED" : ""} |`,
    );
  }
}
