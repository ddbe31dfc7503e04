import { clamp } from "../../math/spacing.ts";

const TURN = 2 * Math.PI;
const MAX_BINS = 4096;

/** A thing of average span lies in about this many bins, which bounds the index's size. */
const BINS_PER_SPAN = 8;

/** Things round a radar, each of which spans `halfAngles` either side of its bearing. */
export interface Spans {
  bearings: ArrayLike<number>;
  halfAngles: ArrayLike<number>;
}

/** A bearing ↦ the things that may lie along it, in the order given. */
export function bearingIndex({ bearings, halfAngles }: Spans): (bearing: number) => Uint32Array {
  const count = bearings.length;
  let spanned = 0;
  for (let thing = 0; thing < count; thing++) spanned += 2 * halfAngles[thing]!;
  const bins = clamp(Math.ceil((BINS_PER_SPAN * TURN * count) / spanned) || 1, 1, MAX_BINS);
  const turnsOf = (bearing: number) => Math.floor((bearing / TURN) * bins);
  const wrapped = (bin: number) => ((bin % bins) + bins) % bins;

  function eachEntry(visit: (bin: number, thing: number) => void): void {
    for (let thing = 0; thing < count; thing++) {
      const first = turnsOf(bearings[thing]! - halfAngles[thing]!);
      const last = Math.min(turnsOf(bearings[thing]! + halfAngles[thing]!), first + bins - 1);
      for (let bin = first; bin <= last; bin++) visit(wrapped(bin), thing);
    }
  }

  const sizes = new Uint32Array(bins);
  eachEntry((bin) => sizes[bin]!++);
  const lists = Array.from(sizes, (size) => new Uint32Array(size));
  sizes.fill(0);
  eachEntry((bin, thing) => (lists[bin]![sizes[bin]!++] = thing));
  return (bearing) => lists[wrapped(turnsOf(bearing))]!;
}
