import { create } from "zustand";
import { isPictureBox, pictureOf } from "../../../../core/document/floor-picture.ts";
import { messageOf } from "../../../../core/errors.ts";
import type { Box, Point } from "../../../plot/viewport.ts";
import { useDocument } from "../../../state/document-store.ts";
import { changePicture } from "../../../state/plan.ts";
import { fitFrame, holdFrame, showFrame, useFrame } from "../frame.ts";
import { readPicture } from "./read-picture.ts";

interface Placing {
  /** While there is one, the map's presses go to the picture. */
  mode: "scale" | "move" | null;
  /** The ends of a known length, as far as they are marked. */
  ends: Point[];
  problem: string | null;
}

export const usePlacing = create<Placing>(() => ({ mode: null, ends: [], problem: null }));

export function chooseMode(mode: Placing["mode"]): void {
  usePlacing.setState({ mode, ends: [], problem: null });
}

/** Returns whether the picture may lie there. */
export function placePicture(box: Box): boolean {
  const { picture } = useDocument.getState();
  if (!picture || !isPictureBox(box)) return false;
  holdFrame(() => changePicture({ ...picture, box }));
  return true;
}

/** A new scale can leave the picture a speck, or far larger than the map. */
export function showWhole(box: Box): void {
  const { view } = useFrame.getState();
  if (view) showFrame(fitFrame(view.area.width, box, box));
}

export function shifted([x0, y0, x1, y1]: Box, dx: number, dy: number): Box {
  return [x0 + dx, y0 + dy, x1 + dx, y1 + dy];
}

export function scaledAbout([x, y]: Point, [x0, y0, x1, y1]: Box, factor: number): Box {
  const scaled = (edge: number, fixed: number) => fixed + factor * (edge - fixed);
  return [scaled(x0, x), scaled(y0, y), scaled(x1, x), scaled(y1, y)];
}

/** The largest box of that shape in the middle of another. */
function fittedInside([x0, y0, x1, y1]: Box, aspect: number): Box {
  const height = Math.min(y1 - y0, (x1 - x0) / aspect) || Math.max(x1 - x0, y1 - y0, 1);
  const width = aspect * height;
  return shifted([0, 0, width, height], (x0 + x1 - width) / 2, (y0 + y1 - height) / 2);
}

let latest: File | undefined;

/** Lays a picture over the map and asks for its scale, or says why not. The newest file wins. */
export async function openPicture(file: File): Promise<void> {
  latest = file;
  try {
    const { image, aspect } = await readPicture(file);
    if (latest !== file) return;
    const opened = pictureOf(image, fittedInside(useFrame.getState().shown, aspect));
    // Browsers encode an image differently, so the one that a link left out is known by its shape.
    const awaited = useDocument.getState().picture?.box;
    const shape = awaited && (awaited[2] - awaited[0]) / (awaited[3] - awaited[1]);
    const isAwaited = awaited && shape && Math.abs(shape / aspect - 1) < 1e-3;
    holdFrame(() => changePicture(isAwaited ? { ...opened, box: awaited } : opened));
    chooseMode(isAwaited ? null : "scale");
  } catch (error) {
    if (latest !== file) return;
    usePlacing.setState({ problem: `${messageOf(error)} Nothing has changed.` });
  }
}
