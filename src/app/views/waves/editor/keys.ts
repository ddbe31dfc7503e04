import type { Point, Scene } from "../../../../core/fdtd/scene.ts";
import { describePoint } from "./describe.ts";
import { announce, checkRoom, chooseTool, commit, deleteItem } from "./editor-store.ts";
import { newMaterial, select, selectedIn, useEditor } from "./editor-store.ts";
import { addWall, moveBy, moveWallEnd, place, resize, sizeOf } from "./edits.ts";
import { axesOf, itemAt, neighbourOf, wallOf, type Item } from "./items.ts";
import { snapInside, stepOf } from "./snap.ts";

export const KEYS_HELP =
  "Arrows move the cursor, or what is selected; with Shift, finely. Enter places with the tool in hand, or selects what is nearest. N and P select the next and previous item by range. Plus and minus resize, and square brackets change a wall's length. Delete removes. Escape lets go.";

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const GROWTH: Partial<Record<string, number>> = { "+": 1, "=": 1, "-": -1, _: -1 };
const STRETCH: Partial<Record<string, number>> = { "]": 1, "[": -1 };
const TURN: Partial<Record<string, 1 | -1>> = { n: 1, N: 1, p: -1, P: -1 };

const COARSE_STEPS = 10;
const GROWTH_SHARE = 0.1;

/** Shows the keyboard's cursor, which starts clear of the source. */
export function showCursor({ sizeM }: Scene): Point {
  const cursor = snapInside(useEditor.getState().cursor ?? [sizeM / 4, 0], sizeM);
  useEditor.setState({ cursor });
  return cursor;
}

function moveCursor(scene: Scene, [x, y]: Point, [dx, dy]: Point): void {
  const cursor = snapInside([x + dx, y + dy], scene.sizeM);
  const { wallStart } = useEditor.getState();
  const draft = wallStart && addWall(scene, [wallStart, cursor], newMaterial());
  useEditor.setState({ cursor, draft, announcement: describePoint(cursor) });
}

function enter(scene: Scene, cursor: Point): void {
  const { tool, wallStart } = useEditor.getState();
  if (tool === "select") {
    select(scene, selectedIn(scene) ?? itemAt(scene, cursor, Infinity));
    return;
  }
  if (!checkRoom(scene, tool)) return;
  if (tool === "wall" && !wallStart) {
    useEditor.setState({ wallStart: cursor, selection: null });
    announce("The wall starts here. Move to its other end, and press Enter.");
    return;
  }
  const added =
    tool === "wall"
      ? addWall(scene, [wallStart ?? cursor, cursor], newMaterial())
      : place(scene, tool, cursor, newMaterial());
  if (!added) return;
  chooseTool("select");
  commit(scene, added.scene, added.item);
}

function escape(scene: Scene): void {
  const { tool, wallStart } = useEditor.getState();
  if (wallStart) {
    chooseTool(tool);
    announce("The wall is dropped.");
    return;
  }
  chooseTool("select");
  select(scene, null);
}

/** The scene after a key that moves or resizes an item, or null for any other key. */
function reshaped(scene: Scene, item: Item, key: string, strideM: number): Scene | null {
  const [arrow, growth, stretch] = [ARROWS[key], GROWTH[key], STRETCH[key]];
  if (arrow) return moveBy(scene, item, [arrow[0] * strideM, arrow[1] * strideM]);

  const size = sizeOf(scene, item);
  if (growth && size !== undefined)
    return resize(scene, item, size + growth * Math.max(GROWTH_SHARE * size, stepOf(scene.sizeM)));

  const wall = wallOf(scene, item);
  if (!stretch || !wall) return null;
  const [dx, dy] = axesOf(wall).along;
  const end: Point = [wall.to[0] + stretch * strideM * dx, wall.to[1] + stretch * strideM * dy];
  return moveWallEnd(scene, item.index, "to", snapInside(end, scene.sizeM));
}

/** Acts on a key pressed on the field, and says whether it meant anything there. */
export function pressKey(scene: Scene, key: string, fine: boolean): boolean {
  const item = selectedIn(scene);
  const strideM = stepOf(scene.sizeM) * (fine ? 1 : COARSE_STEPS);
  const next = item && reshaped(scene, item, key, strideM);
  const [arrow, turn] = [ARROWS[key], TURN[key]];

  if (next) commit(scene, next, item);
  else if (item && (key === "Delete" || key === "Backspace")) deleteItem(scene, item);
  else if (arrow) moveCursor(scene, showCursor(scene), [arrow[0] * strideM, arrow[1] * strideM]);
  else if (key === "Enter" || key === " ") enter(scene, showCursor(scene));
  else if (key === "Escape") escape(scene);
  else if (turn) {
    chooseTool("select");
    select(scene, neighbourOf(scene, item, turn));
  } else return false;
  return true;
}
