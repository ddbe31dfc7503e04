import { memo } from "react";
import type { Point, Scene } from "../../../../core/fdtd/scene.ts";
import { distance, SOURCE } from "./items.ts";
import { MAX_PROBES, probePen } from "./probe-pens.ts";

const TARGET_SIGN = "M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0M-12 0h8M4 0h8M0-12v8M0 4v8";

/** The transform to a place, in a picture whose units are pixels from its middle. */
export function toPlace([x, y]: Point, pixelM: number): string {
  return `translate(${x / pixelM} ${-y / pixelM})`;
}

/** The ring of ranges, Δr = c / (2 BW) wide, whose echoes arrive with the target's. */
function RangeCell({ radius, width }: { radius: number; width: number }) {
  const edges = [Math.max(0, radius - width / 2), radius + width / 2] as const;
  return (
    <g data-range-cell className="stroke-target">
      <circle r={(edges[0] + edges[1]) / 2} strokeWidth={edges[1] - edges[0]} opacity={0.16} />
      <circle r={edges[0]} />
      <circle r={edges[1]} />
    </g>
  );
}

export function TargetSign() {
  return (
    <g strokeLinecap="round">
      <path d={TARGET_SIGN} className="stroke-surface" strokeWidth={5} />
      <path d={TARGET_SIGN} className="stroke-target" strokeWidth={2.25} />
    </g>
  );
}

export function ProbeSymbol({ index }: { index: number }) {
  return (
    <>
      <circle r={8.5} fill={probePen(index)} className="stroke-white" strokeWidth={2} />
      <text dy="0.35em" textAnchor="middle" className="fill-black text-[11px] font-bold">
        {index + 1}
      </text>
    </>
  );
}

interface MarkersProps extends Pick<Scene, "target" | "probes"> {
  cellM: number;
  pixelM: number;
}

/** The target with its range cell, and the probes. */
export const Markers = memo(function Markers(props: MarkersProps) {
  const { target, probes, cellM, pixelM } = props;
  // A file may hold thousands of probes.
  const dots = probes.slice(MAX_PROBES).map(([x, y]) => `M${x / pixelM} ${-y / pixelM}h0`);
  return (
    <>
      {target && <RangeCell radius={distance(SOURCE, target) / pixelM} width={cellM / pixelM} />}
      {target && (
        <g data-target transform={toPlace(target, pixelM)}>
          <TargetSign />
        </g>
      )}
      <path d={dots.join("")} className="stroke-ink" strokeWidth={4} strokeLinecap="round" />
      {probes.slice(0, MAX_PROBES).map((probe, index) => (
        <g key={index} data-probe transform={toPlace(probe, pixelM)}>
          <ProbeSymbol index={index} />
        </g>
      ))}
    </>
  );
});
