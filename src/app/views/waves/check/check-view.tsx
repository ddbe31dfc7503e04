import { useMemo } from "react";
import { fullwaveFit } from "../../../../core/studies/fullwave/fit.ts";
import { useFormula } from "../../../jobs/use-job.ts";
import { ScenarioRail } from "../../../shell/scenario-rail.tsx";
import { ViewLayout } from "../../../shell/view-layout.tsx";
import { useScenario, useSeed, useSetting } from "../../../state/document-store.ts";
import { Card } from "../../../panels/card.tsx";
import { Failure } from "../../../ui/notice.tsx";
import { Panels } from "../../../ui/panels.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { ModeSwitch } from "../mode-switch.tsx";
import { Cases } from "./cases.tsx";
import { ResultsCard } from "./results-card.tsx";
import { RunControls } from "./run-controls.tsx";
import { expectedSeconds, useRun } from "../../../panels/fullwave/run-store.ts";
import { SceneCard } from "./scene-card.tsx";
import { outdatedBy, StaleNotice } from "./stale-notice.tsx";
import { checkStore } from "./stores.ts";
import { SweepCard } from "./sweep-card.tsx";
import { UnfitNotice } from "./unfit-notice.tsx";

const NO_HISTORY = [] as const;
const rail = <ScenarioRail />;
const sweep = <SweepCard />;

export function CheckView() {
  const scenario = useScenario();
  const seed = useSeed();
  const scenes = useSetting("waves.scenes");
  const run = useRun(checkStore);
  const fit = useMemo(() => fullwaveFit(scenario), [scenario]);
  const theories = useFormula("fullwaveTheories", fit.fits ? scenario : null);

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
        <ModeSwitch />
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
