import { memo } from "react";
import type { Scene } from "../../../../core/fdtd/scene.ts";
import { pxPerM, toPixel, translateTo, useViewport } from "../../../plot/viewport.ts";

const PROBE_COLOURS = ["#0e9f6e", "#d97706", "#a855f7", "#0891b2", "#db2777", "#65a30d"] as const;

/** As many probes can be placed as have colours of their own. */
export const MAX_PROBES = PROBE_COLOURS.length;

/** A probe's colour, on the field and in the chart of its trace. */
export function probePen(index: number): string {
  return PROBE_COLOURS[index % MAX_PROBES] ?? PROBE_COLOURS[0];
}

const TARGET_SIGN = "M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0M-12 0h8M4 0h8M0-12v8M0 4v8";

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
}

/** The target with its range cell, and the probes, in a viewport whose origin is the source. */
export const Markers = memo(function Markers(props: MarkersProps) {
  const { target, probes, cellM } = props;
  const view = useViewport();
  const scale = pxPerM(view);
  // A file may hold thousands of probes.
  const dots = probes.slice(MAX_PROBES).map((probe) => toPixel(view, probe));
  return (
    <>
      {target && <RangeCell radius={Math.hypot(...target) * scale} width={cellM * scale} />}
      {target && (
        <g data-target transform={translateTo(view, target)}>
          <TargetSign />
        </g>
      )}
      <path
        d={dots.map(({ x, y }) => `M${x} ${y}h0`).join("")}
        className="stroke-ink"
        strokeWidth={4}
        strokeLinecap="round"
      />
      {probes.slice(0, MAX_PROBES).map((probe, index) => (
        <g key={index} data-probe transform={translateTo(view, probe)}>
          <ProbeSymbol index={index} />
        </g>
      ))}
    </>
  );
});
