import type { Scatterer, Wall } from "../../../core/fdtd/scene.ts";
import { outlinePath, type Body } from "../../render/outlines.ts";
import type { Area } from "../viewport.ts";

export const CONDUCTOR_COLOUR = "#6b7280";

export interface SceneMarksProps {
  sizeM: number;
  scatterers: readonly (Body & Partial<Pick<Scatterer, "permittivity">>)[];
  walls?: readonly Wall[];
  /** The radius of a dashed circle around the source. */
  circleM?: number;
  /** The radii of two thin circles: the edges of a range cell. */
  edgesM?: readonly [number, number];
  /** Where it lies, if its parent is an SVG. */
  area?: Area;
}

/**
 * The source, a circle and the bodies, laid over a field in a positioned parent. A conductor is
 * filled, since no field enters it; a dielectric is an outline, which shows the field inside.
 */
export function SceneMarks(props: SceneMarksProps) {
  const { sizeM, scatterers, walls = [], circleM, edgesM, area } = props;
  const bodies = [...walls, ...scatterers];
  const outlines = outlinePath(bodies);
  const conductors = bodies.filter(({ permittivity }) => permittivity === "conductor");
  // Squares wind the other way, so in one path their overlaps with the rest would be holes.
  const isSquare = (body: Body | Wall) => "shape" in body && body.shape === "square";
  const fills = [conductors.filter(isSquare), conductors.filter((body) => !isSquare(body))];
  // Each mark is dark on a white halo, so that it shows on any colour of the field.
  return (
    <svg
      aria-hidden
      {...area}
      viewBox={`${-sizeM / 2} ${-sizeM / 2} ${sizeM} ${sizeM}`}
      className="pointer-events-none absolute inset-0 size-full fill-none *:[vector-effect:non-scaling-stroke]"
    >
      {edgesM?.map((radiusM, index) => (
        <circle key={index} r={radiusM} className="stroke-white/70" />
      ))}
      {circleM !== undefined && (
        <>
          <circle r={circleM} className="stroke-white/80" strokeWidth={3} strokeDasharray="5 5" />
          <circle
            r={circleM}
            className="stroke-black/80"
            strokeWidth={1.25}
            strokeDasharray="5 5"
          />
        </>
      )}
      <path d={outlines} className="stroke-white" strokeWidth={4} strokeLinejoin="round" />
      {fills.map((group, index) => (
        <path key={index} d={outlinePath(group)} fill={CONDUCTOR_COLOUR} data-conductors />
      ))}
      <path d={outlines} className="stroke-black" strokeWidth={1.75} data-scatterers />
      <circle r={sizeM / 130} className="fill-white stroke-black" strokeWidth={1.5} />
    </svg>
  );
}
