import { clsx } from "clsx";
import { Check, X } from "lucide-react";
import { memo } from "react";
import { formatBeside, formatQuantity } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { useJob } from "../../../jobs/use-job.ts";

const Verdict = memo(function Verdict({ passes }: { passes: boolean }) {
  const Icon = passes ? Check : X;
  return (
    <span
      className={clsx(
        "flex items-center justify-end gap-1 text-xs font-medium",
        passes ? "text-target" : "text-error",
      )}
    >
      <Icon aria-hidden size={13} />
      {passes ? "Passes" : "Fails"}
    </span>
  );
});

export const CoverageCell = memo(function CoverageCell(props: {
  scenario: Scenario;
  required: number;
}) {
  const { value, error, stale, busy } = useJob("coverage", props.scenario);
  const pdc = error === undefined ? (value?.pdc ?? null) : null;
  const whyNone = error ?? (value?.pdc === null ? value.warnings.at(-1)?.message : undefined);
  return (
    <td data-stale={stale} aria-busy={busy} title={whyNone}>
      <span className="block text-[15px] font-semibold">{formatBeside(pdc, props.required)}</span>
      {pdc !== null && <Verdict passes={pdc >= props.required} />}
      {pdc !== null && value?.method === "simulated" && (
        <span className="text-xs text-muted">simulated</span>
      )}
      {whyNone !== undefined && <span className="text-xs text-muted">not computed</span>}
    </td>
  );
});

export const SnrCell = memo(function SnrCell({ scenario }: { scenario: Scenario }) {
  const { value, error, stale, busy } = useJob("powerLevels", scenario);
  const snrDb = value && error === undefined ? value.echoDbm - value.noiseDbm : null;
  return (
    <td data-stale={stale} aria-busy={busy} title={error} className="font-medium">
      {formatQuantity(snrDb, "dB")}
    </td>
  );
});
