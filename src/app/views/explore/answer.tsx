import { clsx } from "clsx";
import { RESULTS } from "../../../core/scenario/results.ts";
import { numbersOf } from "../../jobs/status.ts";
import { DerivationButton } from "../../panels/derivation/derivation-button.tsx";
import { useJob, type TaskJob } from "../../jobs/use-job.ts";
import { BeyondPaper } from "../../shell/beyond-paper.tsx";
import { showView, useScenario } from "../../state/document-store.ts";
import { Card } from "../../panels/card.tsx";
import { Failure, Warnings } from "../../ui/notice.tsx";
import { Readout } from "../../ui/readout.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import { DetectionLine } from "./detection-line.tsx";
import { LossBar } from "./loss-bar.tsx";
import { MonteCarlo } from "../../panels/monte-carlo.tsx";

/** Enough to pin the third decimal, which is the last one shown. */
const CHECK_TRIALS = 4_000_000;

const monteCarlo = <MonteCarlo of="pdc" trials={CHECK_TRIALS} />;
const derivation = <DerivationButton labelled of="pdc" name={RESULTS.pdc.label} />;

function Facts() {
  const job = useJob("facts", useScenario());
  const { snrDb, rangeCellM, scatterersInCell, j } = job.value ?? {};
  const hasBeam =
    job.answered !== undefined &&
    (job.answered.antenna !== "isotropic" || job.answered.steeredElements > 1);
  const rows = [
    { result: "snrDb", ...RESULTS.snrDb, value: snrDb },
    { result: "rangeCellM", ...RESULTS.rangeCellM, value: rangeCellM },
    {
      result: "scatterersInCell",
      label: hasBeam ? "Scatterers all round" : "Scatterers per cell",
      symbol: "",
      unit: "number",
      value: scatterersInCell,
    },
    { result: "j", ...RESULTS.j, value: j },
  ] as const;

  return (
    <dl className="grid grid-cols-2 gap-x-6 gap-y-2 border-t border-line pt-3 text-[13px] xl:flex xl:gap-x-6">
      {rows.map(({ result, label, symbol, unit, value }) => (
        <div key={result} className="flex gap-x-2 max-md:flex-col">
          <dt className="text-muted">
            {label} <Subscripts>{result === "snrDb" ? "" : symbol}</Subscripts>
          </dt>
          <dd className="flex items-center gap-0.5 font-semibold xl:min-w-20">
            <Readout result={result} value={value} unit={unit} job={job} />
            <DerivationButton of={result} name={label} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

const facts = <Facts />;
const lessonHint = (
  <p className="text-xs text-muted">
    New to radar clutter?{" "}
    <button
      type="button"
      className="font-medium text-accent hover:underline"
      onClick={() => showView("learn")}
    >
      Take the eight-step lesson
    </button>
  </p>
);
const beyondPaper = <BeyondPaper />;

function adviceOf({ value, busy }: TaskJob<"summary">): string {
  if (!value) return "";
  if (value.advice) return value.advice.sentence;
  return busy ? "Working out what would help…" : "There is no answer for this scenario.";
}

/** P_DC, what noise and clutter each cost, and what would help. */
export function Answer({ summary }: { summary: TaskJob<"summary"> }) {
  const { pdc, method, warnings } = summary.value ?? {};
  const scenario = useScenario();
  return (
    <Card aria-label="The answer" className="sm:px-5">
      <div className="grid gap-x-8 gap-y-4 sm:grid-cols-[15.5rem_1fr]">
        <div>
          <h2 className="font-semibold">Will this radar see its target?</h2>
          <p className="flex items-baseline gap-2">
            <Readout
              result="pdc"
              value={pdc}
              unit="probability"
              job={numbersOf(summary)}
              className="text-5xl leading-[1.2] font-semibold tracking-tight text-accent"
            />
            {method === "simulated" && pdc !== null && (
              <span
                title="This model has no formula, so its value comes from random trials."
                className="rounded-full bg-accent-soft px-2 py-0.5 text-xs font-medium text-accent"
              >
                simulated
              </span>
            )}
          </p>
          <p className="text-[13px] text-muted">
            <Subscripts>Detection coverage probability P_DC</Subscripts>
          </p>
          {derivation}
          {monteCarlo}
        </div>
        <div data-stale={summary.stale} className="flex min-w-0 flex-col justify-between gap-3">
          <p
            aria-busy={summary.busy}
            className={clsx(
              "content-center text-base leading-snug text-pretty xl:text-lg",
              scenario.clutterWidthM > 0
                ? "min-h-[3lh] max-md:min-h-[5lh]"
                : "min-h-[2lh] max-md:min-h-[3lh]",
            )}
          >
            {adviceOf(summary)}
          </p>
          <LossBar summary={summary} />
          {lessonHint}
        </div>
      </div>
      {scenario.metric === "pd" && <DetectionLine scenario={scenario} />}
      {facts}
      {beyondPaper}
      <Failure {...summary} />
      <Warnings warnings={warnings} />
    </Card>
  );
}
