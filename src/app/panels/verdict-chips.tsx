import { clsx } from "clsx";
import { CircleCheck, CircleHelp, CircleX } from "lucide-react";
import type { Scenario } from "../../core/scenario/parameters.ts";
import { verdictOf, type Metric, type Verdict } from "../../core/scenario/requirement.ts";
import { RESULTS } from "../../core/scenario/results.ts";
import type { TaskJob } from "../jobs/use-job.ts";
import { Subscripts } from "../ui/subscripts.tsx";

/** The two jobs that a verdict rests on. */
export interface VerdictJobs {
  coverage: TaskJob<"coverage">;
  detection: TaskJob<"detection">;
}

/** The verdict on either metric, whichever is required. It is undefined until there is an answer. */
export function verdictOn(metric: Metric, jobs: VerdictJobs): Verdict | undefined {
  const { answered, value } = jobs[metric === "pd" ? "detection" : "coverage"];
  if (!answered || !value) return undefined;
  const found =
    "pd" in value
      ? { value: value.pd, actualFalseAlarmRate: value.actualFalseAlarmRate }
      : { value: value.pdc, actualFalseAlarmRate: null };
  return verdictOf({ ...answered, metric } satisfies Scenario, found);
}

const FAILING = { hook: "fail", Icon: CircleX, look: "bg-error-soft text-error" };

const CHIPS = {
  passes: { hook: "pass", Icon: CircleCheck, look: "bg-target/12 text-target", text: "Passes" },
  fails: { ...FAILING, text: "Fails" },
  "false-alarms": { ...FAILING, text: "Fails on false alarms" },
  unknown: { hook: "unknown", Icon: CircleHelp, look: "bg-sunken text-muted", text: "Unknown" },
};

interface ChipsProps extends VerdictJobs {
  metric: Metric;
  small?: boolean;
}

function Chip({ of, metric, small, ...jobs }: ChipsProps & { of: Metric }) {
  const verdict = verdictOn(of, jobs);
  if (!verdict) return null;
  const { hook, Icon, look, text } = CHIPS[verdict];
  return (
    <span
      data-verdict={hook}
      data-metric={of}
      data-stale={jobs[of === "pd" ? "detection" : "coverage"].stale}
      className={clsx(
        "inline-flex items-center rounded-full font-semibold",
        small ? "min-h-5 gap-1 pr-2 pl-1.5 text-xs" : "min-h-8 gap-1.5 pr-3.5 pl-2.5",
        look,
      )}
    >
      <Icon aria-hidden size={small ? 13 : 17} className="shrink-0" />
      <span>
        <Subscripts>
          {metric === "pd" ? text : `${RESULTS[of].symbol} ${text.toLowerCase()}`}
        </Subscripts>
      </span>
    </span>
  );
}

/** Pass or fail. A verdict on P_DC always has P_D's beside it, so that neither passes for the other. */
export function VerdictChips(props: ChipsProps) {
  return (
    <>
      {props.metric === "pdc" && <Chip of="pdc" {...props} />}
      <Chip of="pd" {...props} />
    </>
  );
}
