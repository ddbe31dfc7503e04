import { useMemo, type ReactNode } from "react";
import { targetDistanceM } from "../../../../core/radar/mount.ts";
import { groundRing } from "../../../../core/radar/range-cell.ts";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import { MAP_DARK, MAP_LIGHT } from "../../../plot/map/inks.ts";
import { CasedLine } from "../../../plot/map/contour-layer.tsx";
import { beamShape } from "../../../panels/plan/beam-shape.ts";
import { circlePath } from "../../../panels/plan/frame.ts";
import { areaOn, pxPerM, translateTo, useViewport } from "../../../plot/viewport.ts";

/** Takes the beam's wedge past the corners of the widest picture. */
const BEAM_SCALE = 4;

/** Nothing this far from the radar is in the picture, and a browser is slow to draw it. */
const FARTHEST_PX = 5000;

export function TargetSymbol() {
  return (
    <g strokeLinejoin="round">
      <path d="M-6,0L0,-6L6,0L0,6Z" stroke={MAP_DARK} strokeWidth={4} />
      <path d="M-6,0L0,-6L6,0L0,6Z" fill="#00a87a" stroke={MAP_LIGHT} strokeWidth={2} />
    </g>
  );
}

/** The edges of a band, which leave its colours as they are. */
export function CellSymbol({ d }: { d: string }) {
  return (
    <g fill="none">
      <path d={d} stroke={MAP_DARK} strokeOpacity={0.7} strokeWidth={2.5} />
      <path d={d} stroke={MAP_LIGHT} />
    </g>
  );
}

interface MarksProps {
  request: SiteRequest;
  showsWindow?: boolean;
  showsRadar?: boolean;
  /** The range cell and the target in it. */
  showsTarget?: boolean;
  /** Drawn on top. */
  children?: ReactNode;
}

/** The window, the beam, and the target dead ahead in its range cell. */
export function Marks(props: MarksProps) {
  const { request, showsWindow = true, showsRadar = true, showsTarget = true, children } = props;
  const frame = useViewport();
  const { radar, window, scenario } = request;
  const { antenna, beamwidthDeg, arrayElements, scanSectorDeg } = scenario;
  // A steered beam follows each place, so the wedge is the antenna's whole field of view.
  const beam = useMemo(
    () => beamShape({ antenna, beamwidthDeg, arrayElements, steeredElements: 1 }, scanSectorDeg),
    [antenna, beamwidthDeg, arrayElements, scanSectorDeg],
  );
  const { width, height } = frame.area;
  const area = areaOn(frame, window);
  const outline = `M${area.x},${area.y}h${area.width}v${area.height}h${-area.width}Z`;
  const pixels = (metres: number) => Math.min(metres * pxPerM(frame), FARTHEST_PX);
  const { innerM, outerM } = groundRing(scenario);
  const targetPx = pixels(targetDistanceM(scenario));

  return (
    <svg aria-hidden width={width} height={height} className="absolute inset-0">
      {showsWindow && (
        <>
          <path
            d={`M0,0H${width}V${height}H0Z${outline}`}
            fillRule="evenodd"
            className="fill-surface/65"
          />
          <path d={outline} fill="none" className="stroke-muted" />
        </>
      )}
      <g transform={`${translateTo(frame, [radar.x, radar.y])} rotate(${-radar.headingDeg})`}>
        {beam && showsRadar && (
          <g
            data-beam
            transform={`scale(${BEAM_SCALE})`}
            className="**:[vector-effect:non-scaling-stroke]"
          >
            <CasedLine d={beam.wedge} dashed />
          </g>
        )}
        {showsRadar && showsTarget && (
          <>
            <CellSymbol d={circlePath(pixels(innerM)) + circlePath(pixels(outerM))} />
            <g data-target transform={`translate(${targetPx} 0)`}>
              <TargetSymbol />
            </g>
          </>
        )}
      </g>
      {children}
    </svg>
  );
}
