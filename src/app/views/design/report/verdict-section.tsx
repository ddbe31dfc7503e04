import type { Pin } from "../../../../core/document/pins.ts";
import { digitsBeside } from "../../../../core/quantity/format.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { requirementOf } from "../../../../core/scenario/requirement.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import { DEFAULT_TRIALS } from "../../../../core/studies/coverage/simulate.ts";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { differencesOf } from "../../../panels/differences.ts";
import { MonteCarlo } from "../../../panels/monte-carlo.tsx";
import { VerdictChips, type VerdictJobs } from "../../../panels/verdict-chips.tsx";
import { Swatch } from "../../../plot/chart/legend.tsx";
import { pinPen } from "../../../plot/chart/pens.ts";
import { useScenario } from "../../../state/document-store.ts";
import { judgedLike, usePins } from "../../../state/pins.ts";
import { Failure } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { metricOf, useVerdictJobs } from "../requirement/use-verdict.ts";
import { Headline, KeyFigures, Reasons } from "../requirement/verdict-figures.tsx";
import { describeDetection, questionOf } from "../requirement/wording.ts";
import { Part } from "../../../panels/report/part.tsx";

function PinLine({ pin, index }: { pin: Pin; index: number }) {
  const current = useScenario();
  const scenario = judgedLike(current, pin.scenario);
  const jobs = useVerdictJobs(scenario);
  const { key, required } = requirementOf(scenario);
  const { job, value } = metricOf(scenario, jobs);
  const differences = differencesOf([scenario, current]).map(
    ({ key, cells }) => `${PARAMETERS[key].label} ${cells[0]?.text ?? ""}`,
  );
  return (
    <li className="break-inside-avoid">
      <p className="flex flex-wrap items-center gap-x-2">
        <Swatch pen={pinPen(index)} />
        <bdi className="min-w-0 font-semibold wrap-anywhere">{pin.name}</bdi>
        <span className="shrink-0">
          <Subscripts>{RESULTS[key].symbol}</Subscripts> ={" "}
          <Readout
            value={value}
            unit="probability"
            digits={digitsBeside(value, required)}
            job={job}
          />
        </span>
        <VerdictChips small metric={key} {...jobs} />
      </p>
      <p className="text-[10px] text-muted">
        {differences.join(" · ") || "The same as this scenario."}
      </p>
      <Failure {...jobs.coverage} />
      <Failure {...jobs.detection} />
    </li>
  );
}

export function PinsSection() {
  const pins = usePins();
  if (pins.length === 0) return null;
  return (
    <Part title="Pinned alternatives, and where they differ" className="break-inside-auto!">
      <ul className="space-y-1">
        {pins.map((pin, index) => (
          <PinLine key={index} pin={pin} index={index} />
        ))}
      </ul>
    </Part>
  );
}

export function VerdictSection({ reach, ...jobs }: VerdictJobs & { reach: TaskJob<"reach"> }) {
  const scenario = useScenario();
  const margin = useJob("margin", scenario);
  const detected = jobs.detection.value;
  const found = detected && { ...detected, value: detected.pd };

  return (
    <Part title={`Verdict: ${questionOf(scenario).replace(/^I/, "i")}`}>
      <div className="grid gap-x-6 gap-y-3 sm:grid-cols-2">
        <div className="space-y-1">
          <div className="text-[13px]">
            <Headline {...jobs} margin={margin} size="text-3xl" />
          </div>
          <p>
            <Reasons {...jobs} margin={margin} />{" "}
            {scenario.metric === "pdc" && found && (
              <Subscripts>{describeDetection(found, scenario)}</Subscripts>
            )}
          </p>
          <MonteCarlo of={scenario.metric} trials={DEFAULT_TRIALS} />
        </div>
        <KeyFigures {...jobs} reach={reach} className="grid-cols-2 gap-x-4 gap-y-2" />
      </div>
      <Failure {...jobs.coverage} />
      <Failure {...jobs.detection} />
      <Failure {...margin} />
    </Part>
  );
}
