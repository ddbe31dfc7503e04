import KDBush from "kdbush";
import type { Points } from "./points.ts";

// In a file of its own, so that the library's published types need no kdbush.
export function indexOf({ x, y }: Points, leafSize: number): KDBush {
  const index = new KDBush(x.length, leafSize);
  for (let point = 0; point < x.length; point++) index.add(x[point]!, y[point]!);
  return index.finish();
}
