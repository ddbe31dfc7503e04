import { createRandom } from "../../math/random/generator.ts";
import { areaOf, boundingBox, type SurveyWindow } from "../survey.ts";
import { pointsInside, thinTo, type Points } from "./points.ts";
import { closed, isOnePiece, rasterOf, type Raster } from "./raster.ts";

/** The part of a window that its points cover, where that leaves much of it open. */
export interface Footprint {
  share: number;
  /** Whether it is one plot with no clumps in it, so that only the open ground looks like any. */
  isEven: boolean;
}

const MIN_POINTS = 10;
/** This many show an outline as finely as the raster can. */
const MAX_POINTS = 2000;

/** In spacings of 1 / √ρ. A Poisson pattern leaves a disc of this radius empty 3 times in a million. */
const OPEN_RADIUS = 2;
/** In spacings. A plot's edge lies about this far past its outermost points. */
const MARGIN = 0.5;
/** Smaller gaps than this share of the plot's side belong to the pattern, however dense it is. */
const MIN_OPEN_RADIUS = 1 / 12;

/** Clumps leave gaps of their own, so around them only a margin this wide is taken for open ground. */
const MAX_CLUMPED_SHARE = 0.7;

/** The points that a square holds, at each scale on which clumps are looked for. */
const QUADRAT_SIZES = [4, 9, 20];
const MAX_STANDARD_ERRORS = 3;

/** The spacing depends on the area, so each pass refines the last one's. */
const PASSES = 3;

function groundUnder(points: Points, raster: Raster): { cells: Uint8Array; areaM2: number } {
  let cells = raster.occupied;
  let areaM2 = areaOf(boundingBox(points));
  for (let pass = 0; pass < PASSES; pass++) {
    const spacingM = Math.sqrt(areaM2 / points.x.length);
    const radiusM = Math.max(OPEN_RADIUS * spacingM, MIN_OPEN_RADIUS * Math.sqrt(areaM2));
    cells = closed(raster, radiusM, MARGIN * spacingM);
    areaM2 = cells.reduce((count, cell) => count + cell, 0) * raster.cellM ** 2;
  }
  return { cells, areaM2 };
}

/** Pearson's χ² of the counts in squares, each against the share of the ground that it holds. */
function isEvenOn(ground: Uint8Array, { columns, cellOfPoint }: Raster, size: number): boolean {
  const groundCells = [...ground.keys()].filter((cell) => ground[cell]);
  const pointsPerCell = cellOfPoint.length / groundCells.length;
  const side = Math.ceil(Math.sqrt(size / pointsPerCell));
  const quadratOf = (cell: number) =>
    Math.floor(cell / columns / side) * columns + Math.floor((cell % columns) / side);

  const [expected, observed] = [new Float64Array(ground.length), new Uint32Array(ground.length)];
  for (const cell of groundCells) expected[quadratOf(cell)]! += pointsPerCell;
  for (const cell of cellOfPoint) observed[quadratOf(cell)]!++;

  let [chiSquare, quadrats] = [0, 0];
  for (const [quadrat, mean] of expected.entries()) {
    if (mean < 1) continue;
    chiSquare += (observed[quadrat]! - mean) ** 2 / mean;
    quadrats++;
  }
  return chiSquare <= quadrats - 1 + MAX_STANDARD_ERRORS * Math.sqrt(2 * quadrats);
}

/** The area of the smallest rectangle round the points, turned in steps of 3°. */
function tightestRectangleM2({ x, y }: Points): number {
  const areas = Array.from({ length: 30 }, (_, step) => {
    const [cos, sin] = [Math.cos((step * Math.PI) / 60), Math.sin((step * Math.PI) / 60)];
    const along = x.map((east, point) => east * cos + y[point]! * sin);
    const across = x.map((east, point) => y[point]! * cos - east * sin);
    return areaOf(boundingBox({ x: along, y: across }));
  });
  return Math.min(...areas);
}

/** Null if the points fill the window, or are too few to show that they do not. */
export function footprintIn(survey: Points, window: SurveyWindow): Footprint | null {
  const points = thinTo(MAX_POINTS, pointsInside(survey, window), createRandom(0, 0));
  const count = points.x.length;
  if (count < MIN_POINTS) return null;

  // Chance alone leaves a margin, which narrows as the points grow in number.
  const maxShare = 0.97 - 2 / Math.sqrt(count);
  const raster = rasterOf(points, window);
  if (raster) {
    const { cells, areaM2 } = groundUnder(points, raster);
    const share = areaM2 / areaOf(window);
    const isPlot = share < maxShare && isOnePiece(cells, raster);
    if (isPlot && QUADRAT_SIZES.every((size) => isEvenOn(cells, raster, size)))
      return { share, isEven: true };
  }
  const share = tightestRectangleM2(points) / areaOf(window);
  return share < Math.min(maxShare, MAX_CLUMPED_SHARE) ? { share, isEven: false } : null;
}
