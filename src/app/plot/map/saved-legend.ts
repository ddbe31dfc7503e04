import { legendOf } from "../export/layers.tsx";
import type { KeyEntry } from "../export/types.ts";

/** The list marked `data-map-legend` in the card that holds a map. */
export function legendBeside(map: Element | null): KeyEntry[] {
  const list = map?.closest("section")?.querySelector("[data-map-legend]");
  return list ? legendOf(list) : [];
}
