import { ClutterscopeError } from "../../errors.ts";
import { areaOf, boundingBox, type Survey } from "../survey.ts";
import { type Points, listLines, type RowsRead } from "./points.ts";
import { FURTHEST_M, projectionNote, projectToMetres } from "../projection.ts";
import { findBeyondMap, findOutliers } from "./strays.ts";
import type { Table } from "./table.ts";
import type { Plan } from "./units.ts";
import { widthNotes } from "./widths.ts";

/** A survey, or why there is none. `badRows` counts the rows that skipping would leave out. */
export type Reading = { survey: Survey } | { error: ClutterscopeError; badRows: number };

const MAX_EXPLAINED = 5;
const MIN_POINTS_TO_JUDGE = 10;
const MAX_REPEATED_SHARE = 0.25;
/** Points a square metre, beyond which the units are likelier to be wrong than the site so odd. */
const MIN_DENSITY = 1e-6;
const MAX_DENSITY = 25;
/** Plots side by side have boxes whose areas add up to no more than that of the whole. */
const MAX_PLOT_COVER = 1.5;

const counted = (count: number) => count.toLocaleString("en");

function without(points: Points, dropped: number[]): Points {
  if (dropped.length === 0) return points;
  const gone = new Set(dropped);
  const isKept = (_: unknown, point: number) => !gone.has(point);
  return {
    x: points.x.filter(isKept),
    y: points.y.filter(isKept),
    rcsM2: points.rcsM2.filter(isKept),
    widthM: points.widthM.filter(isKept),
    lines: points.lines.filter(isKept),
    plots: points.plots.filter(isKept),
    blankLines: points.blankLines,
  };
}

function blanksOf({ lines, blankLines }: Points): Set<number> {
  if (blankLines.size === 0) return new Set();
  return new Set([...lines.keys()].filter((point) => blankLines.has(lines[point]!)));
}

function repeatNote({ x, y }: Points): string | undefined {
  // An irrational weight gives different positions different keys.
  const keys = x.map((own, point) => own - x[0]! + Math.PI * (y[point]! - y[0]!)).sort();
  const positions = keys.reduce((sum, key, at) => sum + Number(key !== keys[at - 1]), 0);
  if (positions >= x.length * (1 - MAX_REPEATED_SHARE)) return undefined;
  const shared = positions === 1 ? "1 position" : `${counted(positions)} positions`;
  return `${counted(x.length)} rows share ${shared}, and each counts as a scatterer. Check that the columns place each point and not its plot, and that no point is listed once for each visit.`;
}

function densityNote(points: Points, { areUnitsAssumed }: Plan): string | undefined {
  const box = boundingBox(points);
  const density = points.x.length / areaOf(box);
  if (!areUnitsAssumed || density === Infinity) return undefined;
  if (density >= MIN_DENSITY && density <= MAX_DENSITY) return undefined;
  const [width, height] = [box[2] - box[0], box[3] - box[1]].map((side) =>
    Number(side.toPrecision(3)),
  );
  return `Read as metres, the ${counted(points.x.length)} points cover ${width} by ${height} m, which is unusually ${density > MAX_DENSITY ? "dense" : "sparse"}. If they are in other units, choose those.`;
}

function plotNote(points: Points, { azimuthUnits }: Plan): string | undefined {
  const byPlot = new Map<string, number[]>();
  for (const [point, plot] of points.plots.entries()) {
    if (!byPlot.has(plot)) byPlot.set(plot, []);
    byPlot.get(plot)!.push(point);
  }
  if (byPlot.size < 2) return undefined;
  let cover = 0;
  for (const members of byPlot.values()) {
    const axis = (values: Float64Array) => Float64Array.from(members, (point) => values[point]!);
    cover += areaOf(boundingBox({ x: axis(points.x), y: axis(points.y) }));
  }
  if (!azimuthUnits && cover <= MAX_PLOT_COVER * areaOf(boundingBox(points))) return undefined;
  return `The rows come from ${counted(byPlot.size)} plots or stations, which lie on top of one another here. If each has its own origin, the density is too high: keep the rows of one.`;
}

/** Makes a survey of the rows that were read, once their points are seen to make sense as a site. */
export function checkReading(
  { name, rowName = "line" }: Table,
  read: RowsRead,
  plan: Plan,
  skipBadRows: boolean,
): Reading {
  const { notes, badRows } = read;
  let { points } = read;
  const linesOf = (chosen: number[]) =>
    listLines(
      chosen.map((point) => points.lines[point]!),
      rowName,
    );
  const inDegrees = plan.xUnits === "degrees";

  if (inDegrees) {
    const beyond = findBeyondMap(points.x, points.y, blanksOf(points));
    const reason = `the position is over ${FURTHEST_M / 1000} km from the rest, too far for one flat map`;
    for (const point of beyond) badRows.push({ line: points.lines[point]!, reason });
    badRows.sort((a, b) => a.line - b.line);
    points = without(points, beyond);
  }

  const noun = rowName === "line" ? "row" : rowName;
  const rows = `${counted(badRows.length)} ${noun}${badRows.length === 1 ? "" : "s"}`;
  const reasons = badRows
    .slice(0, MAX_EXPLAINED)
    .map(
      ({ line, reason }) => `${rowName === "line" ? "On" : "In"} ${rowName} ${line}, ${reason}.`,
    );
  const isEmpty = points.x.length === 0;
  if (isEmpty || (badRows.length > 0 && !skipBadRows)) {
    const problem = isEmpty ? `no ${noun} that can be read` : `${rows} that cannot be read`;
    const message = [`${name} has ${problem}.`, ...reasons].join(" ");
    return {
      error: new ClutterscopeError("bad-input", message),
      badRows: isEmpty ? 0 : badRows.length,
    };
  }
  if (badRows.length > 0) {
    const lines = listLines(
      badRows.map(({ line }) => line),
      rowName,
    );
    notes.push([`Skipped ${rows} that could not be read: ${lines}.`, ...reasons].join(" "));
  }

  const flat = inDegrees ? { x: points.x.slice(), y: points.y.slice() } : points;
  if (inDegrees) projectToMetres(flat.x, flat.y, name);
  const { strays, far } = findOutliers(flat.x, flat.y, blanksOf(points));
  if (strays.length > 0)
    notes.push(`Left out, as too far from the rest to be part of the site: ${linesOf(strays)}.`);
  if (far.length > 0) {
    notes.push(
      `Far from the rest, but kept: ${linesOf(far)}. The empty ground between lowers the density, unless the window is set to the ground that was surveyed.`,
    );
  }
  points = without(points, strays);
  // The origin is the middle of the points that are kept.
  const origin = inDegrees ? projectToMetres(points.x, points.y, name) : undefined;
  if (origin) notes.push(projectionNote(origin));

  const { x, y, rcsM2, widthM } = points;
  const checks = x.length < MIN_POINTS_TO_JUDGE ? [plotNote] : [repeatNote, densityNote, plotNote];
  notes.push(...checks.flatMap((check) => check(points, plan) ?? []));
  if (plan.width !== undefined) notes.push(...widthNotes(widthM, linesOf));
  const hasWidths = widthM.some((value) => !Number.isNaN(value));
  const hasRcs = rcsM2.some((value) => !Number.isNaN(value));
  return {
    survey: {
      name,
      x,
      y,
      rcsM2: hasRcs ? rcsM2 : null,
      ...(hasWidths && { widthM }),
      ...(origin && { origin }),
      notes,
    },
  };
}
