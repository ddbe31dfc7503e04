import { clsx } from "clsx";
import type { ReactNode } from "react";
import { castsShadows } from "../../../../core/clutter/blockers.ts";
import { digitsBeside, formatNumber, marginDigits } from "../../../../core/quantity/format.ts";
import {
  hasTooManyFalseAlarms,
  MAX_RATE_FACTOR,
  requirementOf,
} from "../../../../core/scenario/requirement.ts";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { VerdictChips, type VerdictJobs } from "../../../panels/verdict-chips.tsx";
import { useScenario } from "../../../state/document-store.ts";
import { Failure } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { metricOf } from "./use-verdict.ts";
import { describeCause, describeFalseAlarms, describeMargin, formatRequired } from "./wording.ts";

interface HeadlineProps extends VerdictJobs {
  margin: TaskJob<"margin">;
}

/** The chosen metric, whether it passes, and by how much. */
export function Headline({ margin, size, ...jobs }: HeadlineProps & { size: string }) {
  const scenario = useScenario();
  const { key, required } = requirementOf(scenario);
  const { job, value } = metricOf(scenario, jobs);
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1.5">
      <Readout
        result={key}
        value={value}
        unit="probability"
        digits={digitsBeside(value, required)}
        job={job}
        className={clsx(size, "mr-1 leading-[1.3] font-semibold tracking-tight text-accent")}
      />
      <div className="flex flex-wrap gap-1.5">
        <VerdictChips metric={key} {...jobs} />
      </div>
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
    </div>
  );
}

/** Which part of the requirement fails and why, or how much there is to spare. */
export function Reasons({ margin, ...jobs }: HeadlineProps) {
  const scenario = useScenario();
  const { value, answered } = jobs.detection;
  const isOnPd = scenario.metric === "pd" && value && answered;
  const isShadowed = castsShadows(scenario);
  const shadows = useJob("shadowCause", isShadowed ? scenario : null);
  const blamed = isShadowed ? (shadows.value ?? "") : "";
  const sentences = [
    isOnPd && describeFalseAlarms(value.actualFalseAlarmRate, answered),
    margin.value && margin.answered && describeMargin(margin.value, margin.answered),
    blamed || (isOnPd && describeCause(value, answered)),
    metricOf(scenario, jobs).job.value?.method === "simulated" &&
      "This model has no formula, so it is simulated.",
  ];
  return (
    <span aria-busy={shadows.busy} data-stale={isShadowed && shadows.stale}>
      <Subscripts>{sentences.filter(Boolean).join(" ")}</Subscripts>
    </span>
  );
}

function Figure(props: { label: string; note: ReactNode; isBad?: boolean; children: ReactNode }) {
  return (
    <div className="min-w-0">
      <dt className="text-muted">
        <Subscripts>{props.label}</Subscripts>
      </dt>
      <dd className={clsx("text-[1.6em] leading-snug font-semibold", props.isBad && "text-error")}>
        {props.children}
      </dd>
      <dd className="text-muted">{props.note}</dd>
    </div>
  );
}

function reachNote({ value }: TaskJob<"reach">): string {
  if (!value) return "…";
  if (value.isUndecided) return "some ranges too costly to judge";
  if (value.greatestRangeM === null) return "no range meets it";
  if (value.excessRate !== null) return "with too many false alarms";
  return value.isAtLimit ? "the waveform’s limit" : "that meets the requirement";
}

interface KeyFiguresProps extends VerdictJobs {
  reach: TaskJob<"reach">;
  className: string;
}

/** What an engineer asks next: how far, how many false alarms, and how much SNR. */
export function KeyFigures({ coverage, detection, reach, className }: KeyFiguresProps) {
  const scenario = useScenario();
  const levels = useJob("powerLevels", scenario);
  const needed = useJob("snrNeeded", scenario);
  const snrDb = levels.value && levels.value.echoDbm - levels.value.noiseDbm;
  const requiredDb = needed.value === null ? null : needed.value?.requiredDb;
  const rate = detection.value?.actualFalseAlarmRate;
  const pd = detection.value?.pd;

  return (
    <div>
      <dl className={clsx("grid", className)}>
        <Figure
          label="Greatest range"
          note={reachNote(reach)}
          isBad={typeof reach.value?.excessRate === "number"}
        >
          <Readout
            result="greatestRangeM"
            value={reach.value?.greatestRangeM}
            unit="m"
            digits={digitsBeside(reach.value?.greatestRangeM, scenario.targetRangeM)}
            job={reach}
          />
        </Figure>
        <Figure
          label="Actual false-alarm rate"
          note={`${formatNumber(Math.min(1, MAX_RATE_FACTOR * scenario.falseAlarmRate))} allowed`}
          isBad={detection.answered && hasTooManyFalseAlarms(detection.answered, rate ?? null)}
        >
          <Readout result="actualFalseAlarmRate" value={rate} unit="number" job={detection} />
        </Figure>
        <Figure
          label="SNR available"
          isBad={snrDb !== undefined && snrDb < (requiredDb ?? -Infinity)}
          note={
            <>
              <Readout result="requiredSnrDb" value={requiredDb} unit="dB" job={needed} /> required
              in noise
            </>
          }
        >
          <Readout result="snrDb" value={snrDb} unit="dB" job={levels} />
        </Figure>
        {scenario.metric === "pd" ? (
          <Figure label="Coverage P_DC" note="the paper’s measure">
            <Readout result="pdc" value={coverage.value?.pdc} unit="probability" job={coverage} />
          </Figure>
        ) : (
          <Figure label="Detection P_D" note={`${formatRequired(scenario.requiredPd)} wanted`}>
            <Readout
              result="pd"
              value={pd}
              unit="probability"
              digits={digitsBeside(pd, scenario.requiredPd)}
              job={detection}
            />
          </Figure>
        )}
      </dl>
      <Failure {...([reach, levels, needed].find(({ error }) => error !== undefined) ?? reach)} />
    </div>
  );
}
