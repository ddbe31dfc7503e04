import { useId } from "react";
import { rangeCell } from "../../../core/radar/range-cell.ts";
import type { Scenario } from "../../../core/scenario/parameters.ts";
import { pxPerM, useViewport, type Viewport } from "../../plot/viewport.ts";
import { circlePath, cornerRangeM } from "./frame.ts";

/** Where the Gaussian cell's shading is sampled, in cell widths from the target. */
const FADE_STOPS = [-1.4, -1, -0.7, -0.45, -0.2, 0, 0.2, 0.45, 0.7, 1, 1.4];
const PEAK_OPACITY = 0.3;

function ringPath(edgesM: readonly number[], view: Viewport): string {
  const farthestM = 2 * cornerRangeM(view.y.max);
  return edgesM.map((edgeM) => circlePath(Math.min(edgeM, farthestM) * pxPerM(view))).join("");
}

/** Shaded by the matched filter's response, with dashes at the edges of a cell of the same depth. */
function FadingRing({ scenario }: { scenario: Scenario }) {
  const view = useViewport();
  const id = useId();
  const { innerM, outerM, widthM } = rangeCell(scenario);
  const nominal = rangeCell({ ...scenario, cellModel: "exact" });
  const stops = FADE_STOPS.map((widths) => ({
    widths,
    offset: Math.max(0, scenario.targetRangeM + widths * widthM) / outerM,
  }));
  return (
    <>
      <radialGradient
        id={id}
        gradientUnits="userSpaceOnUse"
        cx={0}
        cy={0}
        r={outerM * pxPerM(view)}
      >
        {stops.map(({ widths, offset }) => (
          <stop
            key={widths}
            offset={offset}
            stopColor="var(--color-accent)"
            stopOpacity={PEAK_OPACITY * Math.exp(-Math.PI * widths ** 2)}
          />
        ))}
      </radialGradient>
      <path d={ringPath([innerM, outerM], view)} fillRule="evenodd" fill={`url(#${id})`} />
      <path
        d={ringPath([nominal.innerM, nominal.outerM], view)}
        className="stroke-accent/60"
        strokeDasharray="1 3"
        vectorEffect="non-scaling-stroke"
      />
    </>
  );
}

/** Its edges are outlined, so it shows however thin it is. */
function Ring({ scenario }: { scenario: Scenario }) {
  const view = useViewport();
  if (scenario.cellModel === "gaussian") return <FadingRing scenario={scenario} />;
  const { innerM, outerM } = rangeCell(scenario);
  return (
    <path
      d={ringPath([innerM, outerM], view)}
      fillRule="evenodd"
      className="fill-accent/15 stroke-accent/70"
      vectorEffect="non-scaling-stroke"
    />
  );
}

/** The range cell. With a beam, it is pale outside the path `wedge`. */
export function CellRing({ wedge, ...ring }: { scenario: Scenario; wedge?: string }) {
  const id = useId();
  if (wedge === undefined) return <Ring {...ring} />;
  return (
    <>
      <clipPath id={id}>
        <path d={wedge} />
      </clipPath>
      <g fillOpacity={0.35} strokeOpacity={0.35}>
        <Ring {...ring} />
      </g>
      <g clipPath={`url(#${id})`}>
        <Ring {...ring} />
      </g>
    </>
  );
}
