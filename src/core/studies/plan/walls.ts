import { clamp } from "../../math/spacing.ts";
import { fromDecibels } from "../../math/units.ts";
import type { Wall } from "../../plan/plan.ts";
import { bearingIndex } from "../site/bearing-index.ts";
import type { PathFactor } from "../site/shadows.ts";

/** A wall this near an end of a path is not crossed, and crossings this close are one joint. */
const TOUCHING_M = 1e-6;

/** A wall's ends, from the radar's foot. */
interface Segment {
  x0: number;
  y0: number;
  x1: number;
  y1: number;
  lossDb: number;
}

function distanceTo({ x0, y0, x1, y1 }: Segment, x: number, y: number): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const share = clamp(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.sqrt((x0 + share * dx - x) ** 2 + (y0 + share * dy - y) ** 2);
}

/** How far along a ray from the radar it meets a wall. NaN if it misses, or runs along the wall. */
function crossingOf({ x0, y0, x1, y1 }: Segment, cosine: number, sine: number): number {
  const beside0 = y0 * cosine - x0 * sine;
  const beside1 = y1 * cosine - x1 * sine;
  const along0 = x0 * cosine + y0 * sine;
  const along1 = x1 * cosine + y1 * sine;
  const isOn0 = Math.abs(beside0) <= TOUCHING_M;
  const isOn1 = Math.abs(beside1) <= TOUCHING_M;
  if (isOn0 && isOn1) return NaN;
  if (isOn0 || isOn1) return isOn0 ? along0 : along1;
  return beside0 * beside1 < 0 ? along0 + ((along1 - along0) * beside0) / (beside0 - beside1) : NaN;
}

function spanOf(wall: Segment): { bearing: number; halfAngle: number } {
  const { x0, y0, x1, y1 } = wall;
  const turn = Math.atan2(x0 * y1 - y0 * x1, x0 * x1 + y0 * y1);
  const margin = (2 * TOUCHING_M) / distanceTo(wall, 0, 0);
  return { bearing: Math.atan2(y0, x0) + turn / 2, halfAngle: Math.abs(turn) / 2 + margin };
}

/** What the walls leave of an echo, out and back. */
export function wallsAround(
  walls: readonly Wall[],
  { x, y }: { x: number; y: number },
): PathFactor {
  const segments = walls
    .map(({ from, to, lossDb }) => ({
      x0: from[0] - x,
      y0: from[1] - y,
      x1: to[0] - x,
      y1: to[1] - y,
      lossDb,
    }))
    .filter((wall) => distanceTo(wall, 0, 0) > TOUCHING_M)
    // A joint is met first by its largest loss, which is the one that counts.
    .sort((a, b) => b.lossDb - a.lossDb);
  if (segments.length === 0) return () => 1;
  const spans = segments.map(spanOf);
  const along = bearingIndex({
    bearings: spans.map(({ bearing }) => bearing),
    halfAngles: spans.map(({ halfAngle }) => halfAngle),
  });
  const crossingsM = new Float64Array(segments.length);

  return (dx, dy) => {
    const pathM = Math.sqrt(dx * dx + dy * dy);
    if (pathM === 0) return 1;
    const candidates = along(Math.atan2(dy, dx));
    let [lossDb, crossed] = [0, 0];
    for (const candidate of candidates) {
      const wall = segments[candidate]!;
      const alongM = crossingOf(wall, dx / pathM, dy / pathM);
      if (!(alongM > 0 && alongM < pathM) || distanceTo(wall, dx, dy) <= TOUCHING_M) continue;
      let joint = 0;
      while (joint < crossed && Math.abs(crossingsM[joint]! - alongM) > TOUCHING_M) joint++;
      if (joint < crossed) continue;
      crossingsM[crossed++] = alongM;
      lossDb += wall.lossDb;
    }
    return lossDb === 0 ? 1 : fromDecibels(-2 * lossDb);
  };
}
