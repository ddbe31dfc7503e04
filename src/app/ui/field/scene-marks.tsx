import { outlinePath, type Body } from "../../render/outlines.ts";

interface SceneMarksProps {
  sizeM: number;
  scatterers: readonly Body[];
  /** The radius of a dashed circle around the source. */
  circleM: number;
}

/** The source, a circle and the scatterers, laid over a field in a positioned parent. */
export function SceneMarks({ sizeM, scatterers, circleM }: SceneMarksProps) {
  const outlines = outlinePath(scatterers);
  // Each mark is dark on a white halo, so that it shows on any colour of the field.
  return (
    <svg
      aria-hidden
      viewBox={`${-sizeM / 2} ${-sizeM / 2} ${sizeM} ${sizeM}`}
      className="pointer-events-none absolute inset-0 size-full fill-none *:[vector-effect:non-scaling-stroke]"
    >
      <circle r={circleM} className="stroke-white/80" strokeWidth={3} strokeDasharray="5 5" />
      <circle r={circleM} className="stroke-black/80" strokeWidth={1.25} strokeDasharray="5 5" />
      <path d={outlines} className="stroke-white" strokeWidth={4} strokeLinejoin="round" />
      <path d={outlines} className="stroke-black" strokeWidth={1.75} data-scatterers />
      <circle r={sizeM / 130} className="fill-white stroke-black" strokeWidth={1.5} />
    </svg>
  );
}
