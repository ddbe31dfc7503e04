import { memo, useMemo } from "react";
import type { Warning } from "../../../core/errors.ts";
import { sceneWarnings } from "../../../core/fdtd/scene-warnings.ts";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { MAX_RADIUS_M } from "../../../core/studies/figures/hybrid/paper-setup.ts";
import { SettingSegments } from "../../panels/controls/setting-control.tsx";
import { RailGroup, ViewLayout } from "../../shell/view-layout.tsx";
import { useDocument, useSetting } from "../../state/document-store.ts";
import { Failure, Warnings } from "../../ui/notice.tsx";
import { Panels } from "../../ui/layout.tsx";
import { Inspector } from "./editor/controls.tsx";
import { FieldCard } from "./field-card.tsx";
import { ProfileCard } from "./pulse/profile-card.tsx";
import { SimulatedTime } from "./transport.tsx";
import { TracesCard } from "./pulse/traces-card.tsx";
import { SceneFacts } from "./scene-facts.tsx";
import { GridCost } from "./scenes/grid-cost.tsx";
import { RandomClutter } from "./scenes/random-clutter.tsx";
import { BandwidthControl, ResolutionControl, SizeControl } from "./scenes/scene-controls.tsx";
import { SceneFiles } from "./scenes/scene-files.tsx";
import { ScenePicker } from "./scenes/scene-picker.tsx";
import { SettledCards } from "./settled/settled-cards.tsx";
import { useScene } from "./use-scene.ts";

const WavesRail = memo(function WavesRail({ scene }: { scene: Scene | undefined }) {
  return (
    <>
      <Inspector />
      <RailGroup title="Scene">
        <ScenePicker />
        <SceneFiles scene={scene} />
      </RailGroup>
      {scene && (
        <>
          <RailGroup title="Grid">
            <SizeControl scene={scene} />
            <ResolutionControl scene={scene} />
            <GridCost scene={scene} />
          </RailGroup>
          <RailGroup title="Pulse">
            <BandwidthControl scene={scene} />
          </RailGroup>
        </>
      )}
      <RandomClutter />
      {scene && (
        <RailGroup title="On show">
          <SceneFacts scene={scene} />
        </RailGroup>
      )}
    </>
  );
});

function cappedSizes({ scatterers }: Scene): Warning[] {
  const count = scatterers.filter(({ radiusM }) => radiusM >= MAX_RADIUS_M).length;
  if (count === 0) return [];
  const message = `We limit a scatterer's side to ${2 * MAX_RADIUS_M} m, which makes ${count} of these smaller than the RCS drawn for it would.`;
  return [{ code: "capped-size", message }];
}

/** A random draw often straddles the region's edge, so that is not worth a warning there. */
function warningsOf(scene: Scene, isDrawn: boolean): Warning[] {
  const warnings = sceneWarnings(scene);
  if (isDrawn) return warnings;
  return [...warnings.filter(({ code }) => code === "coarse-grid"), ...cappedSizes(scene)];
}

function SceneWarnings({ scene }: { scene: Scene | undefined }) {
  const isDrawn = useDocument((document) => document.scene !== null);
  const warnings = useMemo(() => scene && warningsOf(scene, isDrawn), [scene, isDrawn]);
  return <Warnings warnings={warnings} />;
}

const GLANCE = (
  <p className="text-muted">
    Simulated time <SimulatedTime className="ml-1 text-lg font-semibold text-ink" />
  </p>
);

export function LabView() {
  const { value: scene, error, retry } = useScene();
  const pulsed = useSetting("waves.source") === "pulse";
  const hasTraces = pulsed || Boolean(scene?.probes.length);

  return (
    <ViewLayout rail={<WavesRail scene={scene} />} glance={GLANCE}>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <SettingSegments name="waves.mode" className="bg-line!" />
        <div className="flex flex-wrap gap-2">
          <SettingSegments name="waves.source" className="bg-line!" />
          <SettingSegments name="waves.part" className="bg-line!" />
        </div>
      </div>
      <Failure error={error} retry={retry} />
      {/* The field's column is as wide as lets the picture and its controls fit the window's height. */}
      <div className="grid items-start gap-4 xl:grid-cols-[minmax(33rem,calc(100dvh-18rem))_minmax(22rem,1fr)]">
        <Panels className="flex min-w-0 flex-col">
          <FieldCard scene={scene} sceneFailed={error !== undefined} />
        </Panels>
        <Panels className="flex min-w-0 flex-col gap-4">
          {pulsed && scene && <ProfileCard scene={scene} />}
          {hasTraces && <TracesCard />}
          {!pulsed && error === undefined && <SettledCards scene={scene} />}
          <SceneWarnings scene={scene} />
        </Panels>
      </div>
    </ViewLayout>
  );
}
