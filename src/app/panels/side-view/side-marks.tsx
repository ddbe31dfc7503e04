import { range } from "d3-array";
import { useId } from "react";
import { blockedStretch, castsShadows } from "../../../core/clutter/blockers.ts";
import { clamp } from "../../../core/math/spacing.ts";
import { toRadians } from "../../../core/math/units.ts";
import { heightGapM, targetDistanceM } from "../../../core/radar/mount.ts";
import type { Scenario } from "../../../core/scenario/parameters.ts";
import { SWATCH, type KeyEntry } from "../../plot/legend.tsx";
import { MetreAxes } from "../../plot/map/metre-axes.tsx";
import { areaOn, toPixel, translateTo, type Point, type Viewport } from "../../plot/viewport.ts";
import { BEAM_INK, RADAR_PATH } from "../plan/scene-map.tsx";

const AXIS_TITLES = ["Along the ground (m)", "Height (m)"] as const;
const BEAM_STEPS = 24;

/** The clutter is a sketch: a row of posts of its height. */
const POST_PX = { apart: 20, wide: 7 };

const CLUTTER_INK = "fill-line-strong/70";
const BLOCKER_INK = "fill-clutter/35";
const PATH = { className: "stroke-ink", strokeWidth: 1.25 };
const BLOCKED_PATH = { className: "stroke-clutter", strokeWidth: 4 };
const RADAR = <path d={RADAR_PATH} transform="rotate(90)" className="fill-ink stroke-surface" />;
const TARGET = <circle r={5.5} className="fill-target stroke-surface" strokeWidth={1.5} />;

interface MarksProps {
  scenario: Scenario;
  view: Viewport;
}

function stretchOf(scenario: Scenario) {
  return castsShadows(scenario) ? blockedStretch(scenario) : null;
}

function lineThrough(view: Viewport, points: readonly Point[]): string {
  const pixels = points.map((point) => toPixel(view, point));
  return `M${pixels.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
}

/** The fan between the half-power edges. Without an elevation beamwidth there is no edge to draw. */
function Beam({ scenario, view }: MarksProps) {
  const { elevationBeamwidthDeg, tiltDeg, radarHeightM } = scenario;
  if (elevationBeamwidthDeg === null) return null;
  const reachM = 1.1 * Math.hypot(view.x.max, view.y.max);
  const rim = range(BEAM_STEPS + 1).map((step): Point => {
    const down = toRadians(tiltDeg + (step / BEAM_STEPS - 0.5) * elevationBeamwidthDeg);
    return [reachM * Math.cos(down), radarHeightM - reachM * Math.sin(down)];
  });
  return <path d={`${lineThrough(view, [[0, radarHeightM], ...rim])}Z`} className={BEAM_INK} />;
}

/** Clutter with no width is points, at the height that its echoes come from. */
function Clutter({ scenario, view }: MarksProps) {
  const { clutterDensityPerM2, clutterWidthM, clutterHeightM, targetHeightM } = scenario;
  if (clutterDensityPerM2 === 0) return null;
  const stepM = (POST_PX.apart * (view.x.max - view.x.min)) / view.area.width;
  const [fromM, toM] = stretchOf(scenario) ?? [Infinity, Infinity];
  const topM = Math.min(clutterHeightM ?? Infinity, view.y.max);

  return range(Math.max(stepM, scenario.farFieldM), view.x.max, stepM).map((atM, index) => {
    if (clutterWidthM === 0) {
      const place = translateTo(view, [atM, targetHeightM]);
      return <circle key={index} r={3} transform={place} className={CLUTTER_INK} />;
    }
    const { x, y, height } = areaOn(view, [atM, 0, atM, topM]);
    const ink = atM >= fromM && atM <= toM ? BLOCKER_INK : CLUTTER_INK;
    const post = { x: x - POST_PX.wide / 2, y, width: POST_PX.wide, height };
    return <rect key={index} {...post} className={ink} />;
  });
}

function PathToTarget({ scenario, view }: MarksProps) {
  const { radarHeightM, targetHeightM, targetRangeM } = scenario;
  if (heightGapM(scenario) > targetRangeM) return null;
  const groundM = targetDistanceM(scenario);
  const target: Point = [groundM, targetHeightM];
  const blocked = stretchOf(scenario)?.map((atM): Point => [
    atM,
    radarHeightM + (targetHeightM - radarHeightM) * clamp(atM / groundM, 0, 1),
  ]);
  return (
    <>
      <path d={lineThrough(view, [[0, radarHeightM], target])} {...PATH} />
      {blocked && <path data-blocked d={lineThrough(view, blocked)} {...BLOCKED_PATH} />}
      <g transform={translateTo(view, target)}>{TARGET}</g>
    </>
  );
}

/** The radar, its beam, the clutter and the target, from the side. */
export function SideMarks(props: MarksProps) {
  const { scenario, view } = props;
  const clipId = useId();
  return (
    <>
      <clipPath id={clipId}>
        <rect {...view.area} />
      </clipPath>
      <g clipPath={`url(#${clipId})`}>
        <Beam {...props} />
        <Clutter {...props} />
      </g>
      <MetreAxes view={view} titles={AXIS_TITLES} />
      <path
        d={lineThrough(view, [
          [0, 0],
          [0, scenario.radarHeightM],
        ])}
        className="stroke-muted"
        strokeWidth={2}
      />
      <PathToTarget {...props} />
      <g transform={translateTo(view, [0, scenario.radarHeightM])}>{RADAR}</g>
    </>
  );
}

export function sideKey(scenario: Scenario): KeyEntry[] {
  const { elevationBeamwidthDeg, clutterDensityPerM2, clutterWidthM } = scenario;
  const clutter =
    clutterWidthM === 0 ? (
      <circle r={3} className={CLUTTER_INK} />
    ) : (
      <rect x={-3.5} y={-7} width={7} height={14} className={CLUTTER_INK} />
    );
  return [
    { name: "Radar", symbol: RADAR },
    { name: "Target", symbol: TARGET },
    elevationBeamwidthDeg !== null && {
      name: "Beam, to half power",
      symbol: <rect {...SWATCH} className={BEAM_INK} />,
    },
    clutterDensityPerM2 > 0 && { name: "Clutter, sketched", symbol: clutter },
    stretchOf(scenario) !== null && {
      name: "Can be blocked",
      symbol: <path d="M-9 0H9" {...BLOCKED_PATH} />,
    },
  ].filter((entry) => entry !== false);
}
