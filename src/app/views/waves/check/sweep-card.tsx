import { useMemo } from "react";
import { SETTINGS } from "../../../../core/document/settings/index.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { changeSettings, useScenario, useSeed, useSetting } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Card } from "../../../panels/card.tsx";
import { Segmented } from "../../../ui/choice.tsx";
import { RunControls, sweepStores } from "./run-controls.tsx";
import { expectedSeconds, useRun } from "../../../jobs/fullwave-run.ts";
import { ScenePicture } from "../../../panels/fullwave/scene-picture.tsx";
import { outdatedBy, StaleNotice } from "./stale-notice.tsx";
import { SweepFigure } from "./sweep-figure.tsx";
import { planSweep } from "./sweep-points.ts";

/** The same check at several densities, bandwidths or ranges, as a figure. */
export function SweepCard() {
  const scenario = useScenario();
  const seed = useSeed();
  const key = useSetting("waves.sweep");
  const scenes = useSetting("waves.sweepScenes");
  const store = sweepStores[key];
  const run = useRun(store);
  const { points, secondsPerScene, leftOut } = useMemo(
    () => planSweep(scenario, key),
    [scenario, key],
  );
  const canRun = points.length > 1;

  // A sweep sets the swept key itself, so that key's slider does not outdate it.
  const differences = run
    ? outdatedBy(run.request, { ...scenario, [key]: run.request.scenario[key] }, seed)
    : [];
  const stale = differences.length > 0;
  const plotted = run?.request.points ?? points;
  const unfit = leftOut.map((value) => formatQuantity(value, PARAMETERS[key].unit)).join(", ");
  const choice = (
    <Segmented
      name="waves.sweep"
      label={SETTINGS["waves.sweep"].label}
      options={SETTINGS["waves.sweep"].options}
      value={key}
      onChange={(chosen) => changeSettings({ "waves.sweep": chosen })}
    />
  );

  return (
    <Card title="Where do the theories hold? Sweep to make a figure" actions={choice} data-sweep>
      <RunControls
        store={store}
        label="Run the sweep"
        look="plain"
        setting="waves.sweepScenes"
        request={canRun ? { scenario, points, scenes, seed } : undefined}
        expectedS={canRun ? expectedSeconds(secondsPerScene, scenes) : undefined}
        stale={stale}
      />
      {!canRun && <Caption>A sweep needs a scenario that the check covers.</Caption>}
      {canRun && unfit && (
        <Caption>Left out, since the check does not cover them: {unfit}.</Caption>
      )}
      {run && stale && <StaleNotice request={run.request} differences={differences} />}
      {plotted.length > 1 && (
        <div className="flex gap-x-8 gap-y-4 max-md:flex-col">
          <SweepFigure key={key} swept={key} points={plotted} run={run} stale={stale} />
          {run && (
            <div className="md:w-72 md:shrink-0">
              <ScenePicture shown={run.shown} placeholder="No scene is solved yet." stale={stale} />
            </div>
          )}
        </div>
      )}
    </Card>
  );
}
