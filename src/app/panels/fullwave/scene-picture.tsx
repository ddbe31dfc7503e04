import { toDigits } from "../../../core/math/rounding.ts";
import { rangeCellWidthM } from "../../../core/radar/range-cell.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import { Caption } from "../../ui/caption.tsx";
import { useExportable } from "../../plot/export/use-exportable.ts";
import { LevelColourBar } from "../../plot/field/colour-bar.tsx";
import { MapCanvas } from "../../plot/field/map-canvas.tsx";
import { MetreScale } from "../../plot/field/metre-scale.tsx";
import { SceneMarks } from "../../plot/field/scene-marks.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import type { ShownScene } from "./run-store.ts";

/** It fills a positioned, square parent. */
export function MarkedField({ shown }: { shown: ShownScene }) {
  const { scene, scenario, map } = shown;
  const { sizeM, scatterers } = scene;
  const { targetRangeM, bandwidthHz } = scenario;
  const halfCellM = rangeCellWidthM(bandwidthHz) / 2;
  const description = `The field’s magnitude over ${formatQuantity(sizeM, "m")}, as a pulse spreads from the radar among the cylinders of scene ${shown.number}`;
  useExportable(() => ({
    png: async () => (await import("./saved-scene.tsx")).savedScene(shown, description),
  }));
  return (
    <>
      {map && <MapCanvas map={map} carrierHz={scene.carrierHz} description={description} />}
      <svg
        aria-hidden
        viewBox={`${-sizeM / 2} ${-sizeM / 2} ${sizeM} ${sizeM}`}
        className="absolute inset-0 size-full fill-none stroke-white/70 *:[vector-effect:non-scaling-stroke]"
      >
        <circle r={Math.max(0, targetRangeM - halfCellM)} />
        <circle r={targetRangeM + halfCellM} />
      </svg>
      <SceneMarks sizeM={sizeM} scatterers={scatterers} circleM={targetRangeM} />
      <MetreScale sizeM={toDigits(sizeM, 3)} />
    </>
  );
}

export function describeScene({ number, scene, scenario, pdc }: ShownScene): string {
  const count = scene.scatterers.length;
  const cylinders = `${count} ${count === 1 ? "cylinder" : "cylinders"}`;
  const range = formatQuantity(scenario.targetRangeM, "m");
  return `Scene ${number} has ${cylinders}, and its own P_DC is ${pdc.toFixed(2)}. The bright ring is the pulse. The target may be anywhere on the dashed circle, at ${range}, and the thin circles bound its range cell.`;
}

interface ScenePictureProps {
  shown: ShownScene | undefined;
  /** What to say while there is no scene. */
  placeholder: string;
  stale: boolean;
}

/** One solved scene: its field, its cylinders, and the target's circle and cell. */
export function ScenePicture({ shown, placeholder, stale }: ScenePictureProps) {
  return (
    <div className="mx-auto flex w-full max-w-md flex-col gap-3" data-stale={stale}>
      <div className="relative aspect-square overflow-hidden rounded-lg bg-sunken contain-strict">
        {shown ? (
          <MarkedField shown={shown} />
        ) : (
          <Caption className="grid size-full place-items-center p-6 text-center">
            {placeholder}
          </Caption>
        )}
      </div>
      <LevelColourBar />
      <Caption className="min-h-16" data-scene>
        {shown && <Subscripts>{describeScene(shown)}</Subscripts>}
      </Caption>
    </div>
  );
}
