import { useMemo } from "react";
import {
  changedKeys,
  DEFAULT_SCENARIO,
  type Scenario,
} from "../../../../core/scenario/parameters.ts";
import { fullwaveFit } from "../../../../core/studies/fullwave/rules.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Card } from "../../../panels/card.tsx";
import { SettingSegments } from "../../../panels/controls/setting-control.tsx";
import { REFERENCE } from "../../../panels/fullwave/reference-case.ts";
import { expectedSeconds, useRun } from "../../../jobs/fullwave-run.ts";
import { ScenarioRail } from "../../../shell/scenario-rail.tsx";
import { ViewLayout } from "../../../shell/view-layout.tsx";
import { changeScenario, useScenario, useSeed, useSetting } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Failure, Notice } from "../../../ui/notice.tsx";
import { Panels } from "../../../ui/layout.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { ResultsCard, SceneCard } from "./results-card.tsx";
import { checkStore, RunControls } from "./run-controls.tsx";
import { describeDifferences, outdatedBy, StaleNotice } from "./stale-notice.tsx";
import { SweepCard } from "./sweep-card.tsx";

interface UnfitNoticeProps {
  scenario: Scenario;
  reasons: readonly string[];
  nearest: Scenario;
}

/** Says why the check does not cover a scenario, and offers the nearest one that it does. */
function UnfitNotice({ scenario, reasons, nearest }: UnfitNoticeProps) {
  return (
    <Notice tone="warning">
      <p className="font-semibold">The check does not cover this scenario.</p>
      <ul className="list-disc pl-4">
        {reasons.map((reason) => (
          <li key={reason}>{reason}</li>
        ))}
      </ul>
      <p className="my-2">
        The nearest that fits has {describeDifferences(nearest, scenario).join(", ")}.
      </p>
      <Button look="primary" onClick={() => changeScenario(nearest)}>
        Use the nearest that fits
      </Button>
    </Notice>
  );
}

const CASES: Record<string, Scenario> = {
  Reference: REFERENCE,
  Sparse: { ...REFERENCE, clutterDensityPerM2: 0.01 },
  Dense: { ...REFERENCE, clutterDensityPerM2: 0.1 },
  "Far and wideband": { ...REFERENCE, targetRangeM: 10, bandwidthHz: 4e8 },
};

/** Scenarios worth checking, one click each. They leave the user's requirement alone. */
function Cases() {
  const scenario = useScenario();
  const { requiredPdc, falseAlarmRate } = scenario;
  return (
    <div role="group" aria-label="Cases to try" className="flex flex-wrap items-center gap-1.5">
      <span className="mr-1 eyebrow max-sm:basis-full">Cases to try</span>
      {Object.entries(CASES).map(([name, values]) => {
        const offered = { ...values, requiredPdc, falseAlarmRate };
        return (
          <Button
            key={name}
            small
            aria-pressed={changedKeys(offered, scenario).length === 0}
            title={`The defaults, with ${describeDifferences(values, DEFAULT_SCENARIO).join(", ")}`}
            onClick={() => changeScenario(offered)}
          >
            {name}
          </Button>
        );
      })}
    </div>
  );
}

const NO_HISTORY = [] as const;
const rail = <ScenarioRail />;
const sweep = <SweepCard />;

export function CheckView() {
  const scenario = useScenario();
  const seed = useSeed();
  const scenes = useSetting("waves.scenes");
  const run = useRun(checkStore);
  const fit = useMemo(() => fullwaveFit(scenario), [scenario]);
  const theories = useJob("fullwaveTheories", fit.fits ? scenario : null);

  const differences = run ? outdatedBy(run.request, scenario, seed) : [];
  const stale = differences.length > 0;
  const running = run?.status === "running";
  const history = run?.histories[0] ?? NO_HISTORY;
  const latest = stale ? undefined : run?.shown;
  const glance = (
    <p className="text-muted">
      Full-wave P<sub>DC</sub>{" "}
      <Readout
        value={history.at(-1)?.pdc ?? null}
        unit="probability"
        job={{ busy: running, stale }}
        className="ml-1 text-lg font-semibold text-ink"
      />
    </p>
  );

  return (
    <ViewLayout rail={rail} glance={glance}>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <SettingSegments name="waves.mode" className="bg-line!" />
        <Cases />
      </div>
      <Card title="Do real waves agree with the theory?" tag="Our addition" data-check>
        <p className="leading-relaxed text-muted">
          This sends a pulse into one random scene of metal cylinders after another, and takes each
          echo from Maxwell's equations, with every shadow and every multiple bounce. The paper does
          not make this test: it takes only a mean path loss from its wave solver, and that cancels
          out of the signal-to-clutter ratio.
        </p>
        {!fit.fits && (
          <UnfitNotice scenario={scenario} reasons={fit.reasons} nearest={fit.nearest} />
        )}
        <RunControls
          store={checkStore}
          label="Run the check"
          look="primary"
          setting="waves.scenes"
          request={fit.fits ? { scenario, points: [scenario], scenes, seed } : undefined}
          expectedS={fit.fits ? expectedSeconds([fit.secondsPerScene], scenes) : undefined}
          stale={stale}
        />
        {run && stale && <StaleNotice request={run.request} differences={differences} />}
        <Failure error={theories.error} retry={theories.retry} />
      </Card>
      <Panels className="grid gap-4 md:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <ResultsCard
          history={history}
          theories={fit.fits && !stale ? theories.value : undefined}
          scenes={run?.request.scenes ?? scenes}
          busy={running || (!run && theories.busy)}
          stale={stale || (!run && fit.fits && theories.stale)}
        />
        <SceneCard
          latest={latest}
          previews={fit.fits && !latest && (stale || !running)}
          fits={fit.fits}
        />
      </Panels>
      {sweep}
    </ViewLayout>
  );
}
