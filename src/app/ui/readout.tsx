import { clsx } from "clsx";
import type { Unit } from "../../core/quantity/field.ts";
import { formatQuantity } from "../../core/quantity/format.ts";

interface ReadoutProps {
  /** The result's public name, for `data-result`. Give it to one readout on a page. */
  result?: string;
  /** Undefined before the first answer, and null where there is no such value. */
  value: number | null | undefined;
  unit: Unit;
  /** Significant digits, where three would round a count. */
  digits?: number;
  /** The state of the job that the value comes from. */
  job: { busy: boolean; stale: boolean; error?: string };
  className?: string;
}

/** One computed number, dimmed while it is out of date. */
export function Readout({ result, value, unit, digits, job, className }: ReadoutProps) {
  const awaited = value === undefined && job.error === undefined;
  return (
    <span
      data-result={result}
      data-value={value === undefined ? undefined : String(value)}
      data-stale={job.stale}
      aria-busy={job.busy}
      className={clsx("whitespace-nowrap tabular-nums", className)}
    >
      {awaited ? "…" : formatQuantity(value ?? null, unit, digits)}
    </span>
  );
}
