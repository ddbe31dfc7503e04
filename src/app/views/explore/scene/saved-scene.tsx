import { toDigits } from "../../../../core/math/rounding.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { Layout, Scatterers } from "../../../../tasks/layout/layout.ts";
import type { Drawing, Table } from "../../../plot/export/types.ts";
import { AXES_PX, MetreAxes } from "../../../plot/map/metre-axes.tsx";
import { toPixel } from "../../../plot/viewport.ts";
import { ClutterDots, type DrawnProps } from "./clutter-dots.tsx";
import { HALF_HEIGHT, HALF_WIDTH, planViewport } from "../../../panels/plan/frame.ts";
import { ScenePlan } from "../../../panels/plan/scene-map.tsx";
import { sceneKey } from "./scene-legend.tsx";
import { describeDraw, describeScene, describeThinning } from "./wording.ts";

const PX_PER_UNIT = 1.2;
const AREA = {
  x: AXES_PX.left,
  y: 20,
  width: 2 * HALF_WIDTH * PX_PER_UNIT,
  height: 2 * HALF_HEIGHT * PX_PER_UNIT,
};

function headingOf({ layout: { outcome, shown }, request }: DrawnProps): string {
  const target = `The target, at ${formatQuantity(request.scenario.targetRangeM, "m")},`;
  const scnr = `SCNR ${outcome.complete ? "" : "< "}${formatQuantity(outcome.scnrDb, "dB")}`;
  const decided = outcome.seen ? "seen" : "missed";
  const verdict = `${target} is ${outcome.seen === null ? "undecided" : decided}: ${scnr}`;
  return [verdict, describeThinning(shown)].filter(Boolean).join(". ");
}

/** The layout at one size, whatever the screen's. */
export function savedScene(drawn: DrawnProps, zoomM: number): Drawing {
  const { scenario } = drawn.request;
  const view = planViewport(zoomM, AREA);
  const target = toPixel(view, [scenario.targetRangeM, 0]);
  const body = (
    <>
      <text
        x={AREA.x + AREA.width / 2}
        y={12}
        fontSize={12.5}
        textAnchor="middle"
        className="fill-ink"
      >
        {headingOf(drawn)}
      </text>
      <ScenePlan scenario={scenario} zoomM={zoomM} {...AREA}>
        <ClutterDots {...drawn} />
      </ScenePlan>
      <path
        d={`M${target.x} ${target.y}m0 -9l9 9l-9 9l-9 -9Z`}
        className="fill-target stroke-surface"
        strokeWidth={2}
      />
      <MetreAxes view={view} />
    </>
  );
  return {
    width: AREA.x + AREA.width,
    height: AREA.y + AREA.height + AXES_PX.below,
    body,
    legend: sceneKey(scenario),
    description: `${describeScene(scenario)} ${describeDraw(drawn.layout.outcome, scenario)}`,
  };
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
