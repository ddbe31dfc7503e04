import { clsx } from "clsx";
import { useState, type ComponentProps, type MouseEvent, type ReactNode } from "react";
import { clamp } from "../../core/math/spacing.ts";
import type { Area, Point } from "./viewport.ts";

/** The readout of every chart and map. Its caller places it. */
export function Tooltip({ className, ...props }: ComponentProps<"div">) {
  return (
    <div
      {...props}
      className={clsx(
        "pointer-events-none w-max rounded-lg border border-line bg-surface/95 px-2.5 py-1.5 text-xs leading-5 tabular-nums",
        className,
      )}
    />
  );
}

type Row = readonly [name: ReactNode, value: ReactNode];

interface SvgTooltipProps {
  /** The room that it may take. */
  box: Area;
  /** Whether the box lies left of what it describes, so that it keeps to the box's right edge. */
  onLeft: boolean;
  heading: Row | readonly [ReactNode];
  rows: readonly Row[];
}

/** A tooltip of names and values, inside an SVG. */
export function SvgTooltip({ box, onLeft, heading: [name, value], rows }: SvgTooltipProps) {
  return (
    <foreignObject {...box}>
      {/* In a foreignObject, WebKit paints whatever is positioned in the wrong place. */}
      <Tooltip
        className={clsx(
          "grid grid-cols-[auto_auto] gap-x-3 [&_sub]:static [&_sub]:align-sub",
          onLeft && "ml-auto",
        )}
      >
        <span className={clsx("font-semibold", !value && "col-span-2")}>{name}</span>
        {value && <span className="text-right font-semibold">{value}</span>}
        {rows.map((row, index) => (
          <div key={index} className="contents">
            <span className="text-muted">{row[0]}</span>
            <span className="text-right">{row[1]}</span>
          </div>
        ))}
      </Tooltip>
    </foreignObject>
  );
}

function placeUnder(event: MouseEvent): Point {
  const { left, bottom, width, height } = event.currentTarget.getBoundingClientRect();
  return [
    clamp((event.clientX - left) / width, 0, 1),
    clamp((bottom - event.clientY) / height, 0, 1),
  ];
}

interface PointerAreaProps {
  area: Area;
  /** What to draw while a mouse or a pen is at a place. */
  tip: (place: Point) => ReactNode;
  onPick?: (place: Point) => void;
  canPick?: (place: Point) => boolean;
}

/** Follows the pointer over a plot. A place is given as fractions of its width and height. */
export function PointerArea({ area, tip, onPick, canPick = () => true }: PointerAreaProps) {
  const [hovered, setHovered] = useState<Point | null>(null);
  return (
    <>
      {hovered && <g pointerEvents="none">{tip(hovered)}</g>}
      <rect
        {...area}
        data-plot-area
        fill="transparent"
        cursor={onPick && (hovered && !canPick(hovered) ? "not-allowed" : "crosshair")}
        onPointerMove={(event) =>
          setHovered(event.pointerType === "touch" ? null : placeUnder(event))
        }
        onPointerLeave={() => setHovered(null)}
        onClick={(event) => {
          const place = placeUnder(event);
          if (canPick(place)) onPick?.(place);
        }}
      />
    </>
  );
}
