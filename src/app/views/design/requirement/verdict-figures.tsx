import { clsx } from "clsx";
import { CircleCheck, CircleHelp, CircleX } from "lucide-react";
import {
  digitsBeside,
  formatNumber,
  formatQuantity,
  marginDigits,
} from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { Margin } from "../../../../tasks/design/margin.ts";
import type { TaskJob } from "../../../jobs/use-job.ts";
import { Readout } from "../../../ui/readout.tsx";

function verdictOf(pdc: number | null, { requiredPdc }: Scenario) {
  if (pdc === null) return "unknown";
  return pdc >= requiredPdc ? "pass" : "fail";
}

/** The margin in words: in coverage, and in how much the target's echo would have to change. */
export function describeMargin(
  { pdc, marginDb, isUndecided }: Margin,
  { requiredPdc }: Scenario,
): string {
  if (pdc === null) return "The coverage could not be found, so there is no verdict.";
  const gap = formatNumber(Math.abs(pdc - requiredPdc), 2);
  const echo =
    marginDb === null ? null : formatQuantity(Math.abs(marginDb), "dB", marginDigits(marginDb));
  const noEcho = (outcome: string) =>
    isUndecided
      ? "The margin in decibels is too costly to find."
      : `No accepted threshold was found to ${outcome}.`;
  if (pdc >= requiredPdc) {
    const reserve = echo
      ? `The target could be ${echo} fainter, or the threshold that much higher, and still pass.`
      : noEcho("fail");
    return `Coverage has ${gap} to spare. ${reserve}`;
  }
  const need = echo
    ? `It would take a target ${echo} brighter, or a threshold that much lower.`
    : noEcho("pass");
  return `Coverage is ${gap} short. ${need}`;
}

const VERDICTS = {
  pass: { Icon: CircleCheck, text: "Passes", look: "bg-target/12 text-target" },
  fail: { Icon: CircleX, text: "Fails", look: "bg-error-soft text-error" },
  unknown: { Icon: CircleHelp, text: "Unknown", look: "bg-sunken text-muted" },
};

function VerdictBadge({ coverage }: { coverage: TaskJob<"coverage"> }) {
  if (!coverage.value || !coverage.answered) return null;
  const verdict = verdictOf(coverage.value.pdc, coverage.answered);
  const { Icon, text, look } = VERDICTS[verdict];
  return (
    <span
      data-verdict={verdict}
      data-stale={coverage.stale}
      className={clsx(
        "flex h-8 items-center gap-1.5 rounded-full pr-3.5 pl-2.5 font-semibold",
        look,
      )}
    >
      <Icon aria-hidden size={17} />
      {text}
    </span>
  );
}

interface VerdictFiguresProps {
  coverage: TaskJob<"coverage">;
  margin: TaskJob<"margin">;
  /** The text size of P_DC. */
  size: string;
}

/** P_DC, whether it passes, and by how much. */
export function VerdictFigures({ coverage, margin, size }: VerdictFiguresProps) {
  return (
    <>
      <Readout
        result="pdc"
        value={coverage.value?.pdc}
        unit="probability"
        digits={
          coverage.answered && digitsBeside(coverage.value?.pdc, coverage.answered.requiredPdc)
        }
        job={coverage}
        className={clsx(size, "leading-[1.3] font-semibold tracking-tight text-accent")}
      />
      <VerdictBadge coverage={coverage} />
      <p className="text-[13px] text-muted">
        Margin{" "}
        <Readout
          result="marginDb"
          value={margin.value?.marginDb}
          unit="dB"
          digits={marginDigits(margin.value?.marginDb)}
          job={margin}
          className="font-semibold text-ink"
        />
      </p>
    </>
  );
}
