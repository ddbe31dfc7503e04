import type { LucideIcon } from "lucide-react";
import type { Box, Point } from "../viewport.ts";
import { gapTo, isLine, type Shape } from "./shapes.ts";
import { middleOf } from "./snap.ts";

/** A shape with its place in a model: the list that it is in, and its index there. */
export interface Item {
  kind: string;
  index: number;
  shape: Shape;
}

/** Adds a shape of this form and size to a list. Its label also names such shapes. */
export interface Tool extends Omit<Shape, "points"> {
  kind: string;
  label: string;
  icon: LucideIcon;
  hint: string;
}

/** A model as the editor sees it. A view's adapter makes one for each state of its model. */
export interface Sheet {
  /** Shapes stay inside it. */
  box: Box;
  /** Those drawn on top come first. With a `max` of 1, a new shape replaces the old. */
  lists: Record<string, { shapes: readonly Shape[]; max: number; numbered?: boolean }>;
  tools: Record<string, Tool>;
  /** The readout beside a selected shape. */
  measure(shape: Shape): string;
  /** What else a screen reader says of an item. */
  detail?(item: Item): string | undefined;
  /** Stores an item, which is new if its index is past the end, and gives the next sheet. */
  save(item: Item): Sheet;
  remove(item: Item): void;
}

export function shapesOf(sheet: Sheet, kind: string): readonly Shape[] {
  return sheet.lists[kind]?.shapes ?? [];
}

/** Everything on the sheet, with what is drawn on top first. */
function itemsOf({ lists }: Sheet): Item[] {
  return Object.entries(lists).flatMap(([kind, { shapes }]) =>
    shapes.map((shape, index) => ({ kind, index, shape })).reverse(),
  );
}

export const isSame = (item: Item, other?: Item | null) =>
  item.kind === other?.kind && item.index === other.index;

export function labelOf({ tools }: Sheet, { kind, shape }: Item): string {
  const tool = Object.values(tools).find((each) => each.kind === kind && each.form === shape.form);
  return tool?.label ?? kind;
}

export function nameOf(sheet: Sheet, item: Item): string {
  return labelOf(sheet, item) + (sheet.lists[item.kind]?.numbered ? ` ${item.index + 1}` : "");
}

/** The points that a line's end snaps to. */
export function cornersOf({ lists }: Sheet, except?: Item): Point[] {
  return Object.entries(lists).flatMap(([kind, { shapes }]) =>
    shapes.flatMap((shape, index) =>
      isLine(shape) && !isSame({ kind, index, shape }, except) ? shape.points : [],
    ),
  );
}

/** The item nearest to a point, within reach. A marker in reach wins over the body under it. */
export function itemAt(sheet: Sheet, point: Point, reachM: number): Item | null {
  let nearest: Item | null = null;
  let least = Infinity;
  for (const item of itemsOf(sheet)) {
    const gap = gapTo(item.shape, point);
    const score = item.shape.form === "marker" && Number.isFinite(reachM) ? gap - reachM / 2 : gap;
    if (gap <= reachM && score < least) [nearest, least] = [item, score];
  }
  return nearest;
}

/** The next item outwards from the sheet's middle, or the one before it. The ends join up. */
export function neighbourOf(sheet: Sheet, item: Item | null, direction: 1 | -1): Item | null {
  const byRange = itemsOf(sheet)
    .map((each) => ({ each, rangeM: gapTo(each.shape, middleOf(sheet.box)) }))
    .sort((first, second) => first.rangeM - second.rangeM)
    .map(({ each }) => each);
  const place = byRange.findIndex((each) => isSame(each, item));
  if (place < 0) return byRange.at(direction > 0 ? 0 : -1) ?? null;
  return byRange.at((place + direction) % byRange.length) ?? null;
}
