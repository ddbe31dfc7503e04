import type { ReactNode } from "react";
import type { Drawing } from "../export/types.ts";
import type { KeyEntry } from "../legend.tsx";
import { centredViewport, mapViewport, ViewportContext } from "../viewport.ts";
import type { ColourScale } from "../map/colour-bar.tsx";
import { imageAddress } from "../map/probability-image.tsx";
import { MAP_GAP_PX, mapDrawing } from "../map/map-drawing.tsx";
import { CONDUCTOR_COLOUR, SceneMarks, type SceneMarksProps } from "./scene-marks.tsx";

const FIELDS_PX = 600;

export interface Field extends SceneMarksProps {
  image: ImageData;
  /** More marks, drawn in a `centredViewport`. */
  overlay?: ReactNode;
}

interface FieldFigure {
  /** Row by row. */
  fields: readonly Field[];
  /** One for each column. */
  headings: readonly string[];
  scale: ColourScale;
  /** What the dashed circle stands for. */
  circleName: string;
  /** The key to the overlays. */
  legend?: readonly KeyEntry[];
  description: string;
}

function mapOf({ image, overlay, ...scene }: Field, side: number) {
  const area = { x: 0, y: 0, width: side, height: side };
  const marks = (
    <>
      <image {...area} href={imageAddress(image)} />
      <SceneMarks {...scene} area={area} />
      <g transform={`translate(${side / 2} ${side / 2})`} fill="none">
        <ViewportContext value={centredViewport(side, scene.sizeM)}>{overlay}</ViewportContext>
      </g>
    </>
  );
  return { view: mapViewport(area, scene.sizeM), marks };
}

const CELL_EDGE = (
  <>
    <rect x={-11} y={-5} width={22} height={10} fill="#57106e" />
    <path d="M-11 0h22" stroke="#fff" />
  </>
);

/** The key to those of `SceneMarks` that the fields have. */
function marksLegend({ fields, circleName }: FieldFigure): KeyEntry[] {
  const bodies = fields.flatMap(({ scatterers, walls = [] }) => [...scatterers, ...walls]);
  const conductors = bodies.filter(({ permittivity }) => permittivity === "conductor").length;
  const body = (fill: string) => (
    <path d="M-5-5H5V5H-5Z" fill={fill} stroke="#000" strokeWidth={1.75} />
  );
  return [
    { name: "Source", symbol: <circle r={4} fill="#fff" stroke="#000" strokeWidth={1.5} /> },
    conductors < bodies.length && { name: "Dielectric body", symbol: body("none") },
    conductors > 0 && { name: "Conductor", symbol: body(CONDUCTOR_COLOUR) },
    fields.some(({ circleM }) => circleM !== undefined) && {
      name: circleName,
      symbol: <path d="M-11 0h22" stroke="#000" strokeWidth={1.25} strokeDasharray="5 3.5" />,
    },
    fields.some(({ edgesM }) => edgesM) && { name: "Edges of its range cell", symbol: CELL_EDGE },
  ].filter((entry) => entry !== false);
}

/** One field or a grid of them, to be saved: with axes in metres, a colour bar and a legend. */
export function fieldDrawing(figure: FieldFigure): Drawing {
  const { fields, headings, scale, legend = [], description } = figure;
  const side = (FIELDS_PX + MAP_GAP_PX) / headings.length - MAP_GAP_PX;
  return mapDrawing({
    maps: fields.map((field) => mapOf(field, side)),
    headings,
    bar: { scale, framed: true },
    legend: [...marksLegend(figure), ...legend],
    description,
  });
}
