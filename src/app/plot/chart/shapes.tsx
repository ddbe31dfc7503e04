import { memo } from "react";
import { nestedRadii } from "../nesting.ts";
import { heightAt, pathThrough, type Projection } from "./projection.ts";
import type { ChartBand, ChartDot, ChartDots, ChartLine, ChartMark } from "./types.ts";

type Projected<Props> = Props & { project: Projection };

export const MARK_COLOUR = "var(--color-ink)";
export const BAND_FILL = { fill: "var(--color-muted)", fillOpacity: 0.22 };
export const RULE_DASH = "3 3";
const SQUARE_PX = { radius: 4, step: 2.5 };

export function diamondAt(x: number, y: number): string {
  return `M${x},${y - 5}l5,5l-5,5l-5,-5z`;
}

/** For a user's own marks, which must not be taken for an optimum's diamond. */
export function squareAt(x: number, y: number, radius = SQUARE_PX.radius): string {
  return `M${x - radius},${y - radius}H${x + radius}V${y + radius}H${x - radius}z`;
}

export const Lines = memo(function Lines(props: Projected<{ lines: readonly ChartLine[] }>) {
  return (
    <g fill="none" strokeWidth={2} strokeLinejoin="round">
      {props.lines.map(({ pen, points }, index) => (
        <path
          key={index}
          className="recharts-curve recharts-line-curve"
          d={pathThrough(points, props.project)}
          stroke={pen.colour}
          strokeDasharray={pen.dash}
        />
      ))}
    </g>
  );
});

export function Band({ band: { points }, project }: Projected<{ band: ChartBand }>) {
  const outline = [
    ...points.map(([x, low]) => [project.x(x), project.y(low)]),
    ...points.map(([x, , high]) => [project.x(x), project.y(high)]).reverse(),
  ];
  const corners = outline.filter((corner) => !corner.includes(null));
  return <polygon data-band points={corners.join(" ")} {...BAND_FILL} />;
}

function Dot({ dot: [x, y, low = y, high = y], project }: Projected<{ dot: ChartDot }>) {
  const [cx, cy] = [project.x(x), project.y(y)];
  if (cx === null || cy === null) return null;
  const bottom = project.y(low) ?? project.area.y + project.area.height;
  return (
    <>
      {high > low && <path d={`M${cx},${bottom}V${project.y(high) ?? cy}`} />}
      <circle cx={cx} cy={cy} r={2.6} />
    </>
  );
}

export const Dots = memo(function Dots({
  sets,
  project,
}: Projected<{ sets: readonly ChartDots[] }>) {
  return sets.map(({ pen, points, stale }, index) => (
    <g
      key={index}
      data-dots
      data-stale={stale}
      stroke={pen.colour}
      strokeWidth={1.4}
      fill="var(--color-surface)"
    >
      {points.map((dot) => (
        <Dot key={dot[0]} dot={dot} project={project} />
      ))}
    </g>
  ));
});

function Mark({ mark, radius, project }: Projected<{ mark: ChartMark; radius?: number }>) {
  const { area } = project;
  const [x, y] = [project.x(mark.x), project.y(mark.y)];
  const colour = mark.pen?.colour ?? MARK_COLOUR;
  if (x !== null && y !== null) {
    const outline = mark.plain ? squareAt(x, y, radius) : diamondAt(x, y);
    return <path d={outline} fill={colour} stroke="var(--color-surface)" />;
  }
  const rule = { stroke: colour, strokeDasharray: RULE_DASH, opacity: 0.7 };
  if (x !== null && mark.y === null) return <path d={`M${x},${area.y}v${area.height}`} {...rule} />;
  if (y !== null && mark.x === null) return <path d={`M${area.x},${y}h${area.width}`} {...rule} />;
  return null;
}

export const Marks = memo(function Marks(props: Projected<{ marks: readonly ChartMark[] }>) {
  const { marks, project } = props;
  const pins = marks.map((mark) => {
    const [x, y] = [project.x(mark.x), project.y(mark.y)];
    return mark.plain && x !== null && y !== null ? { x, y } : null;
  });
  const radii = nestedRadii(pins, SQUARE_PX.radius, SQUARE_PX.step);
  return marks.map((mark, index) => (
    <Mark key={index} {...{ mark, project }} radius={radii[index]} />
  ));
});

/** Polylines, since a change to a path or a circle also makes the browser work out its style anew. */
export function Cursor(props: Projected<{ x: number | null; lines: readonly ChartLine[] }>) {
  const { x, lines, project } = props;
  const cx = project.x(x);
  if (x === null || cx === null) return null;
  const { y: top, height } = project.area;
  return (
    <g data-cursor strokeLinecap="round">
      <polyline
        points={`${cx},${top} ${cx},${top + height}`}
        stroke="var(--color-ink)"
        strokeOpacity={0.4}
      />
      {lines.map(({ pen, points }, index) => {
        const cy = project.y(heightAt(points, x));
        if (cy === null) return null;
        return (
          <polyline
            key={index}
            points={`${cx},${cy} ${cx},${cy}`}
            stroke={pen.colour}
            strokeWidth={7}
          />
        );
      })}
    </g>
  );
}
