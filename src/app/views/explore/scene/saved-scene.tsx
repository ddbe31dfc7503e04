import { toDigits } from "../../../../core/math/spacing.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { Layout, Scatterers } from "../../../../tasks/layout/layout.ts";
import type { Drawing, Table } from "../../../plot/export/types.ts";
import { mapDrawing } from "../../../plot/map/map-drawing.tsx";
import { translateTo } from "../../../plot/viewport.ts";
import { ClutterDots, ShadedGround, type DrawnProps } from "./clutter-dots.tsx";
import { HALF_HEIGHT, HALF_WIDTH, planViewport } from "../../../panels/plan/frame.ts";
import { ScenePlan } from "../../../panels/plan/scene-map.tsx";
import { sceneKey } from "./scene-legend.tsx";
import {
  describeDraw,
  describeScene,
  describeScnr,
  describeThinning,
  shadowNote,
} from "./wording.ts";

const PX_PER_UNIT = 1.2;
const AREA = {
  x: 0,
  y: 0,
  width: 2 * HALF_WIDTH * PX_PER_UNIT,
  height: 2 * HALF_HEIGHT * PX_PER_UNIT,
};

function headingOf({ layout: { outcome, shown }, request }: DrawnProps): string {
  const target = `The target, at ${formatQuantity(request.scenario.targetRangeM, "m")},`;
  const scnr = describeScnr(outcome);
  const decided = outcome.seen ? "seen" : "missed";
  const verdict = `${target} is ${outcome.seen === null ? "undecided" : decided}${scnr ? `: SCNR ${scnr}` : ""}`;
  return [verdict, shadowNote(outcome), describeThinning(shown)].filter(Boolean).join(". ");
}

/** The layout at one size, whatever the screen's. */
export function savedScene(drawn: DrawnProps, zoomM: number): Drawing {
  const { scenario } = drawn.request;
  const view = planViewport(zoomM, AREA);
  const marks = (
    <>
      <ScenePlan scenario={scenario} zoomM={zoomM} ground={<ShadedGround {...drawn} />} {...AREA}>
        <ClutterDots {...drawn} />
      </ScenePlan>
      <path
        d="M0 -9L9 0L0 9L-9 0Z"
        transform={translateTo(view, [scenario.targetRangeM, 0])}
        className="fill-target stroke-surface"
        strokeWidth={2}
      />
    </>
  );
  return mapDrawing({
    maps: [{ view, marks }],
    headings: [headingOf(drawn)],
    legend: sceneKey(scenario),
    description: `${describeScene(scenario)} ${describeDraw(drawn.layout.outcome, scenario)}`,
  });
}

/** A layout is held in single precision. */
const sevenDigits = (value: number | undefined) =>
  value === undefined ? null : toDigits(value, 7);

/** A row for each scatterer that is drawn. In a crowd, that is only a share of them. */
export function layoutTable({ inCell, outsideCell, shown }: Layout): Table {
  const rowsOf = (points: Scatterers & { weightDb?: Float32Array }, place: string, share: number) =>
    Array.from(points.xM, (_, index) => [
      ...[points.xM, points.yM, points.rcsM2].map((column) => sevenDigits(column[index])),
      place,
      sevenDigits(points.weightDb?.[index]),
      share,
    ]);
  return {
    columns: [
      { name: "x", unit: "m" },
      { name: "y", unit: "m" },
      { name: "RCS", unit: "m²" },
      { name: "In the cell" },
      { name: "Weight", unit: "dB" },
      { name: "Share listed", unit: "number" },
    ],
    rows: [...rowsOf(inCell, "yes", shown.inCell), ...rowsOf(outsideCell, "no", shown.outsideCell)],
  };
}
