import type { Point, Scene } from "../../../../core/fdtd/scene.ts";
import { moveWallEnd, resize } from "./edits.ts";
import { axesOf, centreOf, distance, dot, scattererOf, wallOf, type Item } from "./items.ts";
import { snapInside } from "./snap.ts";

/** A handle stands at least this far from its item's middle, so that both can be grabbed. */
const STAND_OFF_PX = 20;
const MAGNET_PX = 7;

export interface Handle {
  at: Point;
  /** The scene once the handle has been dragged by `shift`. */
  drag: (shift: Point) => Scene;
}

/** Draws a wall's end to the end of another wall nearby, or else level or upright. */
export function alignEnd(point: Point, anchor: Point, corners: Point[], pixelM: number): Point {
  const reachM = MAGNET_PX * pixelM;
  const corner = corners.find((each) => distance(each, point) <= reachM);
  if (corner) return corner;
  const [dx, dy] = [Math.abs(point[0] - anchor[0]), Math.abs(point[1] - anchor[1])];
  if (Math.min(dx, dy) > reachM) return point;
  return dx < dy ? [anchor[0], point[1]] : [point[0], anchor[1]];
}

export function cornersOf({ walls }: Scene, exceptIndex?: number): Point[] {
  return walls.flatMap(({ from, to }, index) => (index === exceptIndex ? [] : [from, to]));
}

/** The handles of an item, in a picture whose pixels are `pixelM` wide. */
export function handlesOf(scene: Scene, item: Item, pixelM: number): Handle[] {
  const [x, y] = centreOf(scene, item);
  const outwards = ([dx, dy]: Point, lengthM: number): Point => {
    const reachM = Math.max(lengthM, STAND_OFF_PX * pixelM);
    return [x + dx * reachM, y + dy * reachM];
  };

  const scatterer = scattererOf(scene, item);
  if (scatterer) {
    const { radiusM } = scatterer;
    // Near the right edge, a handle on that side would be out of the picture.
    const side = x + radiusM + 2 * STAND_OFF_PX * pixelM > scene.sizeM / 2 ? -1 : 1;
    const drag = ([dx]: Point) => resize(scene, item, radiusM + side * dx);
    return [{ at: outwards([side, 0], radiusM), drag }];
  }

  const wall = wallOf(scene, item);
  if (!wall) return [];
  const endHandle = (end: "from" | "to", anchor: Point): Handle => ({
    at: wall[end],
    drag: ([dx, dy]) => {
      const free: Point = [wall[end][0] + dx, wall[end][1] + dy];
      const aligned = alignEnd(free, anchor, cornersOf(scene, item.index), pixelM);
      return moveWallEnd(scene, item.index, end, snapInside(aligned, scene.sizeM));
    },
  });
  const { across } = axesOf(wall);
  const inwards: Point = dot(across, [x, y]) > 0 ? [-across[0], -across[1]] : across;
  const thickness: Handle = {
    at: outwards(inwards, wall.thicknessM / 2),
    drag: (shift) => resize(scene, item, wall.thicknessM + 2 * dot(shift, inwards)),
  };
  return [endHandle("from", wall.to), endHandle("to", wall.from), thickness];
}

/** The handle within reach of a point, unless the item's own middle is nearer. */
export function handleAt(
  scene: Scene,
  item: Item,
  point: Point,
  { pixelM, reachM }: { pixelM: number; reachM: number },
): Handle | undefined {
  const limitM = Math.min(reachM, distance(centreOf(scene, item), point));
  return handlesOf(scene, item, pixelM)
    .filter(({ at }) => distance(at, point) <= limitM)
    .sort((first, second) => distance(first.at, point) - distance(second.at, point))[0];
}
