import { createContext, useContext } from "react";
import { clamp, fractionAt, valueAt, type Span } from "../../core/math/spacing.ts";

/** A place in a plot's own quantities, with +y up. */
export type Point = readonly [x: number, y: number];

export type Box = readonly [left: number, bottom: number, right: number, top: number];

/** A place in a picture, with +y down. */
export interface Pixel {
  x: number;
  y: number;
}

export interface Area extends Pixel {
  width: number;
  height: number;
}

/** A rectangle of a picture, and the span of data that it shows along each side. */
export interface Viewport {
  area: Area;
  x: Span;
  y: Span;
}

/** A map at one scale both ways, which shows `heightM` from its bottom to its top. */
export function mapViewport(area: Area, heightM: number, [x, y]: Point = [0, 0]): Viewport {
  const around = (middle: number, length: number): Span => ({
    min: middle - length / 2,
    max: middle + length / 2,
    scale: "linear",
  });
  return { area, x: around(x, heightM * (area.width / area.height)), y: around(y, heightM) };
}

/** A square map whose pixels, like its metres, count from its middle. */
export function centredViewport(side: number, sizeM: number): Viewport {
  return mapViewport({ x: -side / 2, y: -side / 2, width: side, height: side }, sizeM);
}

export function toPixel({ area, x, y }: Viewport, point: Point): Pixel {
  return {
    x: area.x + fractionAt(x, point[0]) * area.width,
    y: area.y + (1 - fractionAt(y, point[1])) * area.height,
  };
}

export function toPoint({ area, x, y }: Viewport, pixel: Pixel): Point {
  return [
    valueAt(x, (pixel.x - area.x) / area.width),
    valueAt(y, 1 - (pixel.y - area.y) / area.height),
  ];
}

/** The scale of a `mapViewport`. */
export function pxPerM({ area, y }: Viewport): number {
  return area.height / (y.max - y.min);
}

/** Where a box of data lies in the picture. */
export function areaOn(view: Viewport, box: Box): Area {
  const topLeft = toPixel(view, [box[0], box[3]]);
  const bottomRight = toPixel(view, [box[2], box[1]]);
  return { ...topLeft, width: bottomRight.x - topLeft.x, height: bottomRight.y - topLeft.y };
}

/** The nearest pixel that is in the viewport. */
export function keptInside({ area }: Viewport, { x, y }: Pixel): Pixel {
  return { x: clamp(x, area.x, area.x + area.width), y: clamp(y, area.y, area.y + area.height) };
}

/** The SVG transform that takes a symbol's origin to a point. */
export function translateTo(view: Viewport, point: Point): string {
  const { x, y } = toPixel(view, point);
  return `translate(${x} ${y})`;
}

/** A place as a CSS or SVG length, for a picture that stretches while its marks keep their size. */
export function percentAlong(span: Span, value: number): string {
  return `${100 * clamp(fractionAt(span, value), 0, 1)}%`;
}

export const ViewportContext = createContext<Viewport | null>(null);

/** The viewport of the plot that a mark is drawn in. */
export function useViewport(): Viewport {
  const view = useContext(ViewportContext);
  if (!view) throw new Error("A mark must be drawn inside a viewport.");
  return view;
}
