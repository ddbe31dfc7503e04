import { memo } from "react";
import type { Scatterer, Wall } from "../../../core/fdtd/scene.ts";
import { outlinePath, type Body } from "../../render/outlines.ts";

type Made = Partial<Pick<Scatterer, "permittivity">>;

interface SceneMarksProps {
  sizeM: number;
  scatterers: readonly (Body & Made)[];
  walls?: readonly Wall[];
  /** The radius of a dashed circle around the source. */
  circleM?: number;
}

const conducts = ({ permittivity }: Made) => permittivity === "conductor";

/**
 * The source, the bodies and a circle, laid over a field in a positioned parent. A conductor is
 * solid, since no field enters it, and a dielectric is clear.
 */
export const SceneMarks = memo(function SceneMarks(props: SceneMarksProps) {
  const { sizeM, scatterers, walls = [], circleM } = props;
  const outlines = outlinePath(scatterers);
  const wallOutlines = outlinePath(walls);
  // Each mark is dark on a white halo, so that it shows on any colour of the field.
  return (
    <svg
      aria-hidden
      viewBox={`${-sizeM / 2} ${-sizeM / 2} ${sizeM} ${sizeM}`}
      strokeLinejoin="round"
      className="pointer-events-none absolute inset-0 size-full fill-none **:[vector-effect:non-scaling-stroke]"
    >
      {circleM !== undefined && (
        <g strokeDasharray="5 5">
          <circle r={circleM} className="stroke-white/80" strokeWidth={3} />
          <circle r={circleM} className="stroke-black/80" strokeWidth={1.25} />
        </g>
      )}
      <path d={wallOutlines} className="stroke-white" strokeWidth={4} />
      <path d={outlines} className="stroke-white" strokeWidth={4} />
      <g className="fill-slate-500">
        <path d={outlinePath(walls.filter(conducts))} />
        <path d={outlinePath(scatterers.filter(conducts))} />
      </g>
      <path d={wallOutlines} className="stroke-black" strokeWidth={1.75} data-walls />
      <path d={outlines} className="stroke-black" strokeWidth={1.75} data-scatterers />
      <circle r={sizeM / 130} className="fill-white stroke-black" strokeWidth={1.5} />
    </svg>
  );
});
