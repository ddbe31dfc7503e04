import { clamp, type Span } from "../../core/math/spacing.ts";
import type { Survey } from "../../core/survey/survey.ts";

/** Clutter's orange, at a lightness that shows on both ends of a map and in both themes. */
export const POINT_COLOUR = "#ff7a33";
export const POINT_EDGE = "#2b1405";

/** More points than this would run together as discs, and be slow to draw. */
const MAX_DISCS = 4000;

/** Points hide about this share of the picture at most, however many there are. */
const MAX_COVER = 0.16;
const RADIUS_PX = { min: 1.1, max: 3 };

type Points = Pick<Survey, "x" | "y">;

/** The ground that the canvas shows, and its height in the page's pixels. */
type View = Record<"x" | "y", Span> & { area: { height: number } };

/** How many points fall in each pixel, row by row from the top, and how many in all. */
function countPerPixel({ x, y }: Points, view: View, pxPerM: number, canvas: HTMLCanvasElement) {
  const [leftM, topM, { width, height }] = [view.x.min, view.y.max, canvas];
  const counts = new Uint32Array(width * height);
  let total = 0;
  for (let point = 0; point < x.length; point++) {
    const column = Math.floor((x[point]! - leftM) * pxPerM);
    const row = Math.floor((topM - y[point]!) * pxPerM);
    if (column < 0 || column >= width || row < 0 || row >= height) continue;
    counts[row * width + column]!++;
    total++;
  }
  return { counts, total };
}

/** A crowd is a haze, which is thicker where points gather. */
function paintHaze(context: CanvasRenderingContext2D, counts: Uint32Array, total: number): void {
  const image = context.createImageData(context.canvas.width, context.canvas.height);
  const opacity = 255 * Math.min(1, (MAX_COVER * counts.length) / total);
  for (let pixel = 0; pixel < counts.length; pixel++)
    image.data[4 * pixel + 3] = opacity * counts[pixel]!;
  context.putImageData(image, 0, 0);
  context.globalCompositeOperation = "source-in";
  context.fillRect(0, 0, image.width, image.height);
  context.globalCompositeOperation = "source-over";
}

/** Paints a survey over the whole of a canvas that has `ratio` pixels to one of the page's. */
export function paintPoints(
  context: CanvasRenderingContext2D,
  points: Points,
  view: View,
  ratio: number,
): void {
  const { width, height } = context.canvas;
  const pxPerM = (ratio * view.area.height) / (view.y.max - view.y.min);
  const { counts, total } = countPerPixel(points, view, pxPerM, context.canvas);
  context.clearRect(0, 0, width, height);
  context.fillStyle = POINT_COLOUR;
  if (total > MAX_DISCS) {
    paintHaze(context, counts, total);
    return;
  }

  const roomyPx = Math.sqrt((MAX_COVER * counts.length) / total) / (4 * ratio);
  const radius = ratio * clamp(roomyPx, RADIUS_PX.min, RADIUS_PX.max);
  context.strokeStyle = POINT_EDGE;
  context.lineWidth = radius / 3;
  for (let point = 0; point < points.x.length; point++) {
    const x = (points.x[point]! - view.x.min) * pxPerM;
    const y = (view.y.max - points.y[point]!) * pxPerM;
    if (x < 0 || x >= width || y < 0 || y >= height) continue;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}
