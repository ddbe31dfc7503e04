import { memo } from "react";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { RailGroup } from "../../shell/view-layout.tsx";
import { useDocument } from "../../state/document-store.ts";
import { Inspector } from "./editor/controls.tsx";
import { SceneFacts } from "./scene-facts.tsx";
import { GridCost } from "./scenes/grid-cost.tsx";
import { RandomClutter } from "./scenes/random-clutter.tsx";
import { BandwidthControl, ResolutionControl, SizeControl } from "./scenes/scene-controls.tsx";
import { SceneFiles } from "./scenes/scene-files.tsx";
import { ScenePicker } from "./scenes/scene-picker.tsx";

export const WavesRail = memo(function WavesRail({ scene }: { scene: Scene | undefined }) {
  const isRandom = useDocument((document) => document.scene === null);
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
      {isRandom && <RandomClutter />}
      {scene && (
        <RailGroup title="On show">
          <SceneFacts scene={scene} />
        </RailGroup>
      )}
    </>
  );
});
