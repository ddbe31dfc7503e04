import type { ReactNode } from "react";
import type { Drawing } from "../export/types.ts";
import type { KeyEntry } from "../legend.tsx";
import { mapViewport, type Area } from "../viewport.ts";
import { ColourBar, type ColourScale } from "../map/colour-bar.tsx";
import { imageAddress } from "../map/image-address.ts";
import { AXES_PX, MetreAxes } from "../map/metre-axes.tsx";
import { SvgSubscripts } from "../../ui/subscripts.tsx";
import { CONDUCTOR_COLOUR, SceneMarks, type SceneMarksProps } from "./scene-marks.tsx";

const FIELDS_PX = 600;
const GAP_PX = 6;
const HEADING_PX = 20;
const BAR_PX = 76;

export interface Field extends SceneMarksProps {
  image: ImageData;
  /** More marks, in pixels from the field's middle. */
  overlay?: (pixelM: number) => ReactNode;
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

interface TileProps {
  field: Field;
  area: Area;
  withX: boolean;
  withY: boolean;
}

function Tile({ field: { image, overlay, ...marks }, area, ...edges }: TileProps) {
  const { sizeM } = marks;
  const side = area.width;
  return (
    <>
      <image {...area} href={imageAddress(image)} />
      <SceneMarks {...marks} area={area} />
      <svg {...area} viewBox={`${-side / 2} ${-side / 2} ${side} ${side}`} fill="none">
        {overlay?.(sizeM / side)}
      </svg>
      <MetreAxes view={mapViewport(area, sizeM)} {...edges} />
    </>
  );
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
  const columns = headings.length;
  const pitch = (FIELDS_PX + GAP_PX) / columns;
  const side = pitch - GAP_PX;
  const height = Math.ceil(fields.length / columns) * pitch - GAP_PX;
  const areaOf = (index: number): Area => ({
    x: AXES_PX.left + (index % columns) * pitch,
    y: HEADING_PX + Math.floor(index / columns) * pitch,
    width: side,
    height: side,
  });
  const right = AXES_PX.left + FIELDS_PX;

  const body = (
    <>
      {headings.map((heading, column) => (
        <text
          key={heading}
          x={areaOf(column).x + side / 2}
          y={12}
          fontSize={12.5}
          textAnchor="middle"
          className="fill-ink"
        >
          <SvgSubscripts>{heading}</SvgSubscripts>
        </text>
      ))}
      {fields.map((field, index) => (
        <Tile
          key={index}
          field={field}
          area={areaOf(index)}
          withX={index >= fields.length - columns}
          withY={index % columns === 0}
        />
      ))}
      <ColourBar framed scale={scale} beside={{ ...areaOf(0), width: FIELDS_PX, height }} />
    </>
  );
  return {
    width: right + BAR_PX,
    height: HEADING_PX + height + AXES_PX.below,
    body,
    legend: [...marksLegend(figure), ...legend],
    description,
  };
}
