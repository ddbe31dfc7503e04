import { formatQuantity } from "../../../core/quantity/format.ts";
import { HOLE_RADIUS_M } from "../../../core/studies/figures/hybrid/paper-setup.ts";
import { rangeCellOf } from "../../../core/studies/waves/live-ranges.ts";
import type { Snapshot } from "../../jobs/live-field-player.ts";
import { useDocument } from "../../state/document-store.ts";
import type { Drawing } from "../../plot/export/types.ts";
import { scaleOf } from "../../plot/field/colour-scales.ts";
import { fieldDrawing } from "../../plot/field/field-drawing.tsx";
import { Markers, ProbeSymbol, TargetSign } from "./editor/markers.tsx";

const TARGET_KEY = [
  {
    name: "Target",
    symbol: (
      <g transform="scale(0.7)" fill="none">
        <TargetSign />
      </g>
    ),
  },
  {
    name: "Its range cell",
    symbol: <path d="M-9-4H9V4H-9Z" className="fill-target stroke-target" fillOpacity={0.16} />,
  },
];

export function savedField({ image, look, scene, timeS }: Snapshot, description: string): Drawing {
  const { sizeM, scatterers, walls, target, probes, carrierHz } = scene;
  const circleM = useDocument.getState().scene === null ? HOLE_RADIUS_M : undefined;
  const overlay = <Markers target={target} probes={probes} cellM={rangeCellOf(scene)} />;
  const moment = `${formatQuantity(carrierHz, "Hz")}, after ${(timeS * 1e9).toFixed(2)} ns`;
  return fieldDrawing({
    fields: [{ image, sizeM, scatterers, walls, circleM, overlay }],
    headings: [`The ${look.part} field at ${moment}`],
    scale: scaleOf(look),
    circleName: `Far field, ${HOLE_RADIUS_M} m`,
    legend: [
      ...(target ? TARGET_KEY : []),
      ...(probes.length > 0 ? [{ name: "Probe", symbol: <ProbeSymbol index={0} /> }] : []),
    ],
    description,
  });
}
