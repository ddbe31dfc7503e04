import { greatest } from "d3-array";
import { memo, useId } from "react";
import { formatNumber } from "../../../core/quantity/format.ts";
import type { Contour, Place } from "../../../tasks/heat-map/grid.ts";
import { probabilityColour } from "../../render/paint-probabilities.ts";
import { toPixel, useViewport, type Area, type Viewport } from "../viewport.ts";
import { MAP_DARK, MAP_LIGHT } from "./inks.ts";

/** How far along its line a label may sit, best first. */
const LABEL_SHARES = [0.4, 0.3, 0.5, 0.2, 0.6, 0.7, 0.1, 0.8, 0.9];
const CHARACTER_PX = 6.6;
const LABEL_HEIGHT_PX = 16;

/** Above this level the map is light enough for dark ink. */
const LIGHT_FROM = 0.55;

const inkOn = (level: number) => (level < LIGHT_FROM ? MAP_LIGHT : MAP_DARK);

/** Browsers take very long to dash a path that runs far beyond the screen. */
const FARTHEST_SIDES = 10;

function pathAlong(view: Viewport, lines: readonly (readonly Place[])[]): string {
  const near = (place: Place) => place.every((fraction) => Math.abs(fraction) < FARTHEST_SIDES);
  const corner = (place: Place, index: number) => {
    const { x, y } = toPixel(view, place);
    return `${index === 0 ? "M" : "L"}${x.toFixed(1)},${y.toFixed(1)}`;
  };
  return lines.flatMap((line) => line.filter(near).map(corner)).join("");
}

interface Label {
  level: number;
  text: string;
  x: number;
  y: number;
  width: number;
}

function fits({ x, y, width }: Label, area: Area, placed: readonly Label[]): boolean {
  const inside =
    Math.abs(x - area.x - area.width / 2) < (area.width - width) / 2 &&
    Math.abs(y - area.y - area.height / 2) < (area.height - LABEL_HEIGHT_PX) / 2;
  const clearOf = (other: Label) =>
    Math.abs(x - other.x) > (width + other.width) / 2 || Math.abs(y - other.y) > LABEL_HEIGHT_PX;
  return inside && placed.every(clearOf);
}

/** One label for each contour, on its longest line. Earlier contours get the first choice. */
function placeLabels(contours: readonly Contour[], view: Viewport): Label[] {
  const placed: Label[] = [];
  for (const { level, lines } of contours) {
    const line = greatest(lines, ({ length }) => length) ?? [];
    const text = formatNumber(level, 6);
    const width = text.length * CHARACTER_PX + 10;
    const label = LABEL_SHARES.flatMap((share) => {
      const place = line[Math.floor(share * line.length)];
      return place ? { level, text, width, ...toPixel(view, place) } : [];
    }).find((candidate) => fits(candidate, view.area, placed));
    if (label) placed.push(label);
  }
  return placed;
}

/** A light line with dark edges, which shows on every colour of a map. */
export function CasedLine({ d, dashed = false }: { d: string; dashed?: boolean }) {
  const width = dashed ? 1.5 : 2.5;
  return (
    <g
      fill="none"
      strokeLinejoin="round"
      strokeLinecap="round"
      strokeDasharray={dashed ? "5 6" : undefined}
    >
      <path d={d} stroke={MAP_DARK} strokeWidth={width + 2} />
      <path d={d} stroke={MAP_LIGHT} strokeWidth={width} />
    </g>
  );
}

interface ContourLayerProps {
  contours: readonly Contour[];
  /** A contour to pick out. */
  picked?: Contour;
  /** Lines to draw dashed. They are cut off at the map's edge. */
  guides?: readonly (readonly Place[])[];
}

/** Labelled contours over a `ProbabilityImage`, in a viewport that runs from 0 to 1 both ways. */
export const ContourLayer = memo(function ContourLayer(props: ContourLayerProps) {
  const { contours, picked, guides = [] } = props;
  const view = useViewport();
  const clipId = useId();
  return (
    <g clipPath={`url(#${clipId})`} fontSize={11} textAnchor="middle">
      <clipPath id={clipId}>
        <rect {...view.area} />
      </clipPath>
      {contours.map(({ level, lines }) => (
        <path
          key={level}
          data-contour={level}
          d={pathAlong(view, lines)}
          fill="none"
          stroke={inkOn(level)}
          strokeOpacity={0.55}
        />
      ))}
      <g data-guides>
        <CasedLine d={pathAlong(view, guides)} dashed />
      </g>
      {picked && (
        <g data-contour={picked.level} data-picked>
          <CasedLine d={pathAlong(view, picked.lines)} />
        </g>
      )}
      {placeLabels(picked ? [picked, ...contours] : contours, view).map((label) => {
        const { level, text, x, y, width } = label;
        const isPicked = level === picked?.level;
        return (
          <g key={level} transform={`translate(${x} ${y})`} fontWeight={isPicked ? 650 : 500}>
            {isPicked && (
              <rect
                x={-width / 2}
                y={-LABEL_HEIGHT_PX / 2}
                width={width}
                height={LABEL_HEIGHT_PX}
                rx={LABEL_HEIGHT_PX / 2}
                fill={MAP_LIGHT}
                stroke={MAP_DARK}
              />
            )}
            <text
              dy="0.355em"
              fill={isPicked ? MAP_DARK : inkOn(level)}
              stroke={isPicked ? undefined : probabilityColour(level)}
              strokeWidth={4}
              strokeLinejoin="round"
              paintOrder="stroke"
            >
              {text}
            </text>
          </g>
        );
      })}
    </g>
  );
});
