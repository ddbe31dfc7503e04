import type { Random } from "./generator.ts";

/** Two independent standard normal draws, by Marsaglia's polar method. */
export function drawNormalPair(random: Random): { x: number; y: number } {
  let x: number, y: number, square: number;
  do {
    x = 2 * random() - 1;
    y = 2 * random() - 1;
    square = x * x + y * y;
  } while (square >= 1 || square === 0);
  const scale = Math.sqrt((-2 * Math.log(square)) / square);
  return { x: x * scale, y: y * scale };
}
