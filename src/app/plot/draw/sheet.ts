import type { LucideIcon } from "lucide-react";
import type { Box, Point } from "../viewport.ts";
import { gapTo, isLine, isMarker, sidesOf, type Shape } from "./shapes.ts";
import { alignEnd, cling, middleOf, snapInside, type Side } from "./snap.ts";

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

export interface List {
  /** An array, or something that makes each shape when it is asked for. */
  shapes: Pick<readonly Shape[], "length" | "at">;
  max: number;
  numbered?: boolean;
  /** In a long list, the indices worth a look from a point. Its shapes move only once selected. */
  shortlist?: ((point: Point) => number[]) | undefined;
  /** Whether markers and the ends of lines snap onto its sides. */
  magnetic?: boolean;
  /** Whether the model follows a drag, and does not wait for its end. */
  live?: boolean;
}

/** What a typed place and size may be. */
export interface TypedLimits {
  box: Box;
  size: { min: number; max: number };
}

/** A model as the editor sees it. A view's adapter makes one for each state of its model. */
export interface Sheet {
  /** Shapes stay inside it. */
  box: Box;
  /** For a model that reaches past `box`, which is then only the part on show. */
  typed?: TypedLimits;
  /** Those drawn on top come first. With a `max` of 1, a new shape replaces the old. */
  lists: Record<string, List>;
  tools: Record<string, Tool>;
  /** The readout beside a selected shape. */
  measure(shape: Shape): string;
  /** What else a screen reader says of an item. */
  detail?(item: Item): string | undefined;
  /** Why an item cannot be stored, if it cannot. */
  check?(item: Item): string | undefined;
  /** Stores an item, which is new if its index is past the end, and gives the next sheet. */
  save(item: Item): Sheet;
  remove(item: Item): void;
}

export function shapesOf(sheet: Sheet, kind: string): List["shapes"] {
  return sheet.lists[kind]?.shapes ?? [];
}

/** Everything on the sheet, with what is drawn on top first. */
export function itemsOf({ lists, box }: Sheet, near = middleOf(box)): Item[] {
  return Object.entries(lists).flatMap(([kind, { shapes, shortlist }]) => {
    const indices = shortlist?.(near) ?? Array.from({ length: shapes.length }, (_, at) => at);
    return indices.toReversed().flatMap((index) => {
      const shape = shapes.at(index);
      return shape ? [{ kind, index, shape }] : [];
    });
  });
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

/** The sides that markers and the ends of lines snap onto. */
export function magnetsOf(sheet: Sheet, except?: Item): Side[] {
  return itemsOf(sheet)
    .filter((item) => sheet.lists[item.kind]?.magnetic && !isSame(item, except))
    .flatMap(({ shape }) => sidesOf(shape));
}

/** Where a line's end goes: to a corner, square with its neighbours, onto a side, or to a round place. */
export function placeEnd(
  sheet: Sheet,
  point: Point,
  neighbours: readonly Point[],
  pixelM: number,
  except?: Item,
): Point {
  const corners = itemsOf(sheet)
    .filter((item) => isLine(item.shape) && !isSame(item, except))
    .flatMap(({ shape }) => shape.points);
  const aligned = neighbours.reduce(
    (at, neighbour) => alignEnd(at, neighbour, corners, pixelM),
    alignEnd(point, point, corners, pixelM),
  );
  if (corners.includes(aligned)) return aligned;
  const round = snapInside(aligned, sheet.box);
  // A neighbour may have been typed, and so be at no round place.
  const along = (axis: 0 | 1) =>
    neighbours.some((at) => at[axis] === aligned[axis]) ? aligned[axis] : round[axis];
  return cling([along(0), along(1)], magnetsOf(sheet, except), pixelM);
}

/** The item nearest to a point, within reach. A marker in reach wins over the body under it. */
export function itemAt(sheet: Sheet, point: Point, reachM: number): Item | null {
  let nearest: Item | null = null;
  let least = Infinity;
  for (const item of itemsOf(sheet, point)) {
    const gap = gapTo(item.shape, point);
    const score = isMarker(item.shape) && Number.isFinite(reachM) ? gap - reachM / 2 : gap;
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
