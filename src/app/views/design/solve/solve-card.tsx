import { clsx } from "clsx";
import { memo, useMemo, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import { SETTINGS } from "../../../../core/document/settings/index.ts";
import { labelsOf } from "../../../../core/document/settings/setting.ts";
import { isLever, LEVER_KEYS, whyIdle, type LeverKey } from "../../../../core/scenario/levers.ts";
import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import {
  changeScenario,
  changeSettings,
  useDocument,
  useScenario,
  useSetting,
} from "../../../state/document-store.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useWhenFresh } from "../../../jobs/use-when-fresh.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Card } from "../../../panels/card.tsx";
import { Select } from "../../../ui/choice.tsx";
import { Notice, Warnings } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { useOnScreen } from "../../../ui/observers.ts";
import { SolveChart } from "./solve-chart.tsx";

const USUAL_QUESTIONS = [
  ["targetRangeM", "Greatest range"],
  ["txPowerDbm", "Least power"],
  ["targetSpeedMps", "Slowest target"],
  ["bandwidthHz", "Usable band"],
  ["clutterSuppressionDb", "Suppression"],
  ["beamwidthDeg", "Widest beam"],
] as const;

/** So many fit on one line. */
const MAX_QUESTIONS = 5;

const choose = (key: LeverKey) => changeSettings({ "design.solve": key });

/** Choosing one of these while it is unused offers the antenna or the clusters that it needs. */
const KEYS_WITH_OFFER: readonly LeverKey[] = ["beamwidthDeg", "arrayElements", "clusterSpreadM"];

function hasOffer(key: LeverKey, scenario: Scenario): boolean {
  return KEYS_WITH_OFFER.includes(key) && scenario.clutterDensityPerM2 > 0;
}

/** The keys worth solving for, and the chosen one. A drag seldom changes them, so it redraws nothing. */
function useOfferedKeys(chosen: LeverKey): LeverKey[] {
  return useDocument(
    useShallow(({ scenario }) =>
      LEVER_KEYS.filter(
        (key) => key === chosen || isLever(key, scenario) || hasOffer(key, scenario),
      ),
    ),
  );
}

function KeySelect() {
  const { label } = SETTINGS["design.solve"];
  const value = useSetting("design.solve");
  const options = labelsOf(useOfferedKeys(value), PARAMETERS);
  return <Select name="design.solve" {...{ label, options, value }} onChange={choose} />;
}

const KEY_SELECT = <KeySelect />;

const UsualQuestions = memo(function UsualQuestions({ chosen }: { chosen: LeverKey }) {
  const offered = useOfferedKeys(chosen);
  const questions = USUAL_QUESTIONS.filter(([key]) => offered.includes(key));
  return (
    <div role="group" aria-label="Usual questions" className="flex flex-wrap gap-1">
      {questions.slice(0, MAX_QUESTIONS).map(([key, question]) => (
        <Button
          key={key}
          small
          aria-pressed={key === chosen}
          onClick={() => choose(key)}
          className="grow px-1.5!"
        >
          {question}
        </Button>
      ))}
    </div>
  );
});

const OFFERED_CLUSTER_SIZE = 10;

function ClusterOffer() {
  const action = (
    <Button small onClick={() => changeScenario({ clusterSize: OFFERED_CLUSTER_SIZE })}>
      Use clusters of {OFFERED_CLUSTER_SIZE}
    </Button>
  );
  return (
    <Notice tone="info" action={action}>
      This clutter has no clusters to spread.
    </Notice>
  );
}

function AntennaOffer({ wanted, antenna }: { wanted: LeverKey; antenna: Scenario["antenna"] }) {
  const needsArray = wanted === "arrayElements";
  const action = (
    <Button small onClick={() => changeScenario({ antenna: needsArray ? "array" : "gaussian" })}>
      {needsArray ? "Use an array" : "Use a Gaussian beam"}
    </Button>
  );
  const noBeam =
    antenna === "array"
      ? "An array’s beam is set by its number of elements."
      : "An isotropic antenna has no beam to narrow.";
  return (
    <Notice tone="info" action={action}>
      {needsArray ? "This antenna is not an array." : noBeam}
    </Notice>
  );
}

function UnusedKey({ wanted, scenario }: { wanted: LeverKey; scenario: Scenario }) {
  if (!hasOffer(wanted, scenario)) {
    return (
      <Notice tone="info">
        <Subscripts>{`${PARAMETERS[wanted].label} has no effect ${whyIdle(wanted, scenario)}.`}</Subscripts>
      </Notice>
    );
  }
  if (wanted === "clusterSpreadM") return <ClusterOffer />;
  return <AntennaOffer wanted={wanted} antenna={scenario.antenna} />;
}

/** The values of any one parameter that meet the requirement. */
export function SolveCard() {
  const element = useRef<HTMLElement>(null);
  const scenario = useScenario();
  const key = useSetting("design.solve");
  const request = useMemo(() => ({ key, scenario }), [key, scenario]);
  const isUsed = isLever(key, scenario);
  const job = useJob("solveReport", useOnScreen(element) && isUsed ? request : null);
  // An answer about another key or metric would be misread, even dimmed.
  const isAsked = job.answered?.key === key && job.answered.scenario.metric === scenario.metric;
  const report = isAsked ? job.value : undefined;
  const offer = report?.offer;

  const apply = useWhenFresh(job, (pressedFor: LeverKey) => {
    if (offer && pressedFor === key) changeScenario({ [key]: offer.value });
  });

  return (
    <Card ref={element} data-figure="solve" job={job} title="Solve for" actions={KEY_SELECT}>
      <UsualQuestions chosen={key} />
      {isUsed ? (
        <div data-stale={job.stale} className="flex min-h-77 flex-col gap-1.5">
          <div className="flex min-h-9 flex-wrap items-center justify-between gap-x-3 gap-y-1">
            <p
              data-result="solution"
              data-value={report && String(offer?.value ?? null)}
              className={clsx(
                "text-2xl font-semibold tracking-tight tabular-nums",
                report?.intervals.length === 0 && "text-warning",
              )}
            >
              {report?.headline ?? "…"}
            </p>
            {offer && (
              <Button look="primary" onClick={() => apply(key)} className="tabular-nums">
                Apply {offer.text}
              </Button>
            )}
          </div>
          <Caption className="min-h-11 text-pretty">
            <Subscripts>{report?.sentence ?? ""}</Subscripts>
          </Caption>
          {report && job.answered && <SolveChart request={job.answered} report={report} />}
          <Warnings warnings={report?.warnings} />
        </div>
      ) : (
        <UnusedKey wanted={key} scenario={scenario} />
      )}
    </Card>
  );
}
