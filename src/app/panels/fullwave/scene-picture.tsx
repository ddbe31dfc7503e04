import { toDigits } from "../../../core/math/spacing.ts";
import { rangeCellWidthM } from "../../../core/radar/range-cell.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import { useReportStatus } from "../../jobs/status.ts";
import { Caption } from "../../ui/layout.tsx";
import { useExportable } from "../../plot/export/use-exportable.ts";
import { LEVEL_SCALE } from "../../plot/field/colour-scales.ts";
import { ColourBar } from "../../plot/map/colour-bar.tsx";
import { LevelField, withImage, type Levels } from "../../plot/field/level-field.tsx";
import { MetreScale } from "../../plot/field/metre-scale.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import type { ShownScene } from "../../jobs/fullwave-run.ts";

/** It fills a positioned, square parent. */
export function MarkedField({ shown }: { shown: ShownScene }) {
  const { number, scene, scenario, map, pdc } = shown;
  const { sizeM, scatterers, carrierHz } = scene;
  const { targetRangeM, bandwidthHz } = scenario;
  const halfCellM = rangeCellWidthM(bandwidthHz) / 2;
  const description = `The field’s magnitude over ${formatQuantity(sizeM, "m")}, as a pulse spreads from the radar among the cylinders of scene ${number}`;
  const edgesM = [Math.max(0, targetRangeM - halfCellM), targetRangeM + halfCellM] as const;
  const field: Levels = { map, carrierHz, sizeM, scatterers, circleM: targetRangeM, edgesM };
  useExportable(() => ({
    png: async () =>
      (await import("../../plot/field/field-drawing.tsx")).fieldDrawing({
        fields: [withImage(field)],
        headings: [`A pulse in scene ${number}, whose own P_DC is ${pdc.toFixed(2)}`],
        scale: LEVEL_SCALE,
        circleName: `Target’s range, ${formatQuantity(targetRangeM, "m")}`,
        description,
      }),
  }));
  return (
    <>
      <LevelField {...field} description={description} />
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
  useReportStatus({ stale });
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
      <ColourBar scale={LEVEL_SCALE} />
      <Caption className="min-h-16" data-scene>
        {shown && <Subscripts>{describeScene(shown)}</Subscripts>}
      </Caption>
    </div>
  );
}
