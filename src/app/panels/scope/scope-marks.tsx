import { valueAt } from "../../../core/math/spacing.ts";
import type { Plan } from "../../../tasks/scope/plan.ts";
import type { Scene } from "../../../tasks/scope/scope.ts";
import type { Frame } from "../../../tasks/scope/screen.ts";
import type { KeyEntry } from "../../plot/legend.tsx";
import { MAP_DARK, MAP_LIGHT } from "../../plot/map/inks.ts";
import { toPixel, translateTo, type Area, type Point, type Viewport } from "../../plot/viewport.ts";

/** Cool inks, which no level of the map's warm colours comes near. */
const INKS = { hit: "#5cf2c0", miss: MAP_LIGHT, alarm: "#6fd3ff" };

/** With no speeds, the rows are frames, counted back from the newest. */
export function scopeViewport({ rangeM, speedMps, rows }: Plan, area: Area): Viewport {
  return { area, x: rangeM, y: speedMps ?? { min: 0, max: rows, scale: "linear" } };
}

/** The middle of one of a frame's places. */
export function pointOf({ x, y }: Pick<Viewport, "x" | "y">, plan: Plan, index: number): Point {
  const { ranges, rows } = plan;
  return [
    valueAt(x, ((index % ranges) + 0.5) / ranges),
    valueAt(y, (Math.floor(index / ranges) + 0.5) / rows),
  ];
}

function Stroke({
  d,
  ink,
  dash,
  width = 1.75,
}: {
  d: string;
  ink: string;
  dash?: string;
  width?: number;
}) {
  return (
    <g fill="none" strokeLinecap="round" strokeLinejoin="round">
      <path d={d} stroke={MAP_DARK} strokeOpacity={0.75} strokeWidth={width + 2} />
      <path d={d} stroke={ink} strokeWidth={width} strokeDasharray={dash} />
    </g>
  );
}

const ring = (radius: number) =>
  `M${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
const cross = (x: number, y: number) =>
  `M${(x - 2.5).toFixed(1)} ${(y - 2.5).toFixed(1)}l5 5m0 -5l-5 5`;

function TargetRing({ hit, radius }: { hit: boolean; radius: number }) {
  if (hit) return <Stroke d={ring(radius)} ink={INKS.hit} width={2} />;
  return <Stroke d={ring(radius)} ink={INKS.miss} dash="1.5 4" />;
}

const Alarms = ({ d }: { d: string }) => <Stroke d={d} ink={INKS.alarm} width={1.25} />;

const onDark = (name: string, mark: KeyEntry["symbol"]): KeyEntry => ({
  name,
  symbol: (
    <>
      <rect x={-9} y={-9} width={18} height={18} rx={4} fill={MAP_DARK} />
      {mark}
    </>
  ),
});

export const SCOPE_KEY = [
  onDark("Target detected", <TargetRing hit radius={5.25} />),
  onDark("Target missed", <TargetRing hit={false} radius={5.25} />),
  onDark("False alarm", <Alarms d={cross(0, 0)} />),
];

interface MarksProps {
  view: Viewport;
  plan: Plan;
  scene: Scene;
  frame: Frame;
}

/** What the detector made of one frame. */
export function ScopeMarks({ view, plan, scene: { target }, frame }: MarksProps) {
  const crosses = frame.falseAlarms.map((index) => {
    const { x, y } = toPixel(view, pointOf(view, plan, index));
    return cross(x, y);
  });
  return (
    <>
      <Alarms d={crosses.join("")} />
      {target !== null && frame.hit !== null && (
        <g data-hit={frame.hit} transform={translateTo(view, pointOf(view, plan, target))}>
          <TargetRing hit={frame.hit} radius={plan.speedMps ? 12 : 7} />
        </g>
      )}
    </>
  );
}
