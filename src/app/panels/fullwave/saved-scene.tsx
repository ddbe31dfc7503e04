import { rangeCellWidthM } from "../../../core/radar/range-cell.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import type { Drawing } from "../../plot/export/types.ts";
import { LEVEL_SCALE } from "../../plot/field/colour-scales.ts";
import { fieldDrawing } from "../../plot/field/field-drawing.tsx";
import { levelImage } from "../../plot/field/level-image.ts";
import type { ShownScene } from "./run-store.ts";

const CELL_EDGE = (
  <>
    <rect x={-11} y={-5} width={22} height={10} fill="#57106e" />
    <path d="M-11 0h22" stroke="#fff" />
  </>
);

export function savedScene(shown: ShownScene, description: string): Drawing {
  const { number, scene, scenario, map, pdc } = shown;
  if (!map) throw new Error("This scene has no field to show.");
  const { sizeM, scatterers, carrierHz } = scene;
  const { targetRangeM, bandwidthHz } = scenario;
  const halfCellM = rangeCellWidthM(bandwidthHz) / 2;
  const overlay = (pixelM: number) => (
    <g stroke="#fff" strokeOpacity={0.7}>
      <circle r={Math.max(0, targetRangeM - halfCellM) / pixelM} />
      <circle r={(targetRangeM + halfCellM) / pixelM} />
    </g>
  );
  const image = levelImage(map, carrierHz);
  return fieldDrawing({
    fields: [{ image, sizeM, scatterers, circleM: targetRangeM, overlay }],
    headings: [`A pulse in scene ${number}, whose own P_DC is ${pdc.toFixed(2)}`],
    scale: LEVEL_SCALE,
    circleName: `Target’s range, ${formatQuantity(targetRangeM, "m")}`,
    legend: [{ name: "Edges of its range cell", symbol: CELL_EDGE }],
    description,
  });
}
