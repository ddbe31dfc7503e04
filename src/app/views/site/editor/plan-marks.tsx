import { RadioTower, RotateCw } from "lucide-react";
import { memo } from "react";
import type { Placement, Plan } from "../../../../core/plan/plan.ts";
import type { Survey } from "../../../../core/survey/survey.ts";
import { ARM_PX } from "../../../plot/draw/edits.ts";
import { isMarker, type Shape } from "../../../plot/draw/shapes.ts";
import { MAP_DARK, MAP_LIGHT } from "../../../plot/map/inks.ts";
import { pxPerM, toPixel, translateTo, useViewport } from "../../../plot/viewport.ts";
import { outlinePath } from "../../../render/outlines.ts";
import { POINT_COLOUR, POINT_EDGE } from "../../../render/paint-points.ts";
import { planLists } from "./plan-shapes.ts";
import { widthAt } from "./scatterers.ts";

export const MOUNT_COLOUR = "#22d3ee";

/** A narrower scatterer is hidden by its dot. */
const MIN_BODY_PX = 6;
/** More than this would run together, and be slow to draw. */
const MAX_BODIES = 3000;

/** The scatterers that are wide enough to show, at their true size. */
export const Bodies = memo(function Bodies(props: { survey: Survey; usualWidthM: number }) {
  const { survey, usualWidthM } = props;
  const view = useViewport();
  const scale = pxPerM(view);
  const bodies = [];
  for (let index = 0; index < survey.x.length && bodies.length <= MAX_BODIES; index++) {
    const radiusPx = (widthAt(survey, index, usualWidthM) * scale) / 2;
    if (2 * radiusPx < MIN_BODY_PX) continue;
    const { x, y } = toPixel(view, [survey.x[index] ?? 0, survey.y[index] ?? 0]);
    if (Math.max(-x, -y, x - view.area.width, y - view.area.height) > radiusPx) continue;
    bodies.push({ x, y: -y, radiusM: radiusPx, shape: "circle" as const });
  }
  if (bodies.length > MAX_BODIES) return null;
  return <path data-bodies d={outlinePath(bodies)} fill={POINT_COLOUR} stroke={POINT_EDGE} />;
});

function RadarMark({ radar, number }: { radar: Placement; number: number | null }) {
  return (
    <g data-radar transform={translateTo(useViewport(), [radar.x, radar.y])}>
      <g transform={`rotate(${-radar.headingDeg})`}>
        <path d={`M0,0H${ARM_PX}`} stroke={MAP_DARK} strokeWidth={3} />
        <path d={`M0,0H${ARM_PX}`} stroke={MAP_LIGHT} strokeWidth={1.25} />
        <circle data-knob cx={ARM_PX} r={7} fill={MAP_LIGHT} stroke={MAP_DARK} />
        <RotateCw x={ARM_PX - 4.5} y={-4.5} size={9} color={MAP_DARK} strokeWidth={3} />
      </g>
      <circle data-disc r={11} fill={MAP_DARK} stroke={MAP_LIGHT} strokeWidth={2} />
      {number === null ? (
        <RadioTower x={-7} y={-7} size={14} color={MAP_LIGHT} />
      ) : (
        <text y={4} textAnchor="middle" fontSize={12} fontWeight={600} fill={MAP_LIGHT}>
          {number}
        </text>
      )}
    </g>
  );
}

/** The mounts, the walls, the zone and the radars, inside an SVG. */
export const PlanMarks = memo(function PlanMarks({ plan }: { plan: Plan }) {
  const view = useViewport();
  const { wall, mount, zone } = planLists(plan);

  function pathOf(shape: Shape): string {
    const pixels = shape.points.map((point) => toPixel(view, point));
    const end = shape.form === "area" || isMarker(shape) ? "Z" : "";
    return `M${pixels.map(({ x, y }) => `${x},${y}`).join("L")}${end}`;
  }

  const [walls, mounts, zones] = [wall, mount, zone].map(({ shapes }) =>
    shapes.map(pathOf).join(""),
  );
  return (
    <g fill="none" strokeLinecap="round" strokeLinejoin="round">
      <path data-mounts d={mounts} stroke={MOUNT_COLOUR} strokeOpacity={0.85} strokeWidth={9} />
      <path d={walls} stroke={MAP_LIGHT} strokeWidth={6} />
      <path data-walls d={walls} stroke={MAP_DARK} strokeWidth={4} />
      <path d={zones} stroke={MAP_DARK} strokeWidth={3.5} />
      <path data-zone d={zones} stroke={MAP_LIGHT} strokeWidth={1.75} strokeDasharray="6 5" />
      {plan.radars.map((radar, index) => (
        <RadarMark key={index} radar={radar} number={plan.radars.length > 1 ? index + 1 : null} />
      ))}
    </g>
  );
});
