import { fillWords } from "./generator.ts";

const WORD_BITS = 32;
const words = new Int32Array(256);

function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Draws `count` random bits, and counts the ones. */
function drawOnes(state: Int32Array, count: number): number {
  let ones = 0;
  for (let left = count; left > 0;) {
    const drawn = Math.min(words.length, Math.ceil(left / WORD_BITS));
    fillWords(state, words, drawn);
    left -= drawn * WORD_BITS;
    if (left < 0) words[0]! >>>= -left;
    for (let index = 0; index < drawn; index++) ones += countOnes(words[index]!);
  }
  return ones;
}

/**
 * Draws `count` random 32-bit words, and counts those below `limit`, which is 0 to 2³². Each word
 * is drawn from its top bit down, only until it differs from the limit: two bits on average.
 */
export function countWordsBelow(state: Int32Array, count: number, limit: number): number {
  if (limit === 2 ** WORD_BITS) return count;
  let below = 0;
  let undecided = count;
  for (let bit = WORD_BITS - 1; bit >= 0 && undecided > 0; bit--) {
    const ones = drawOnes(state, undecided);
    const limitHasOne = ((limit >>> bit) & 1) === 1;
    if (limitHasOne) below += undecided - ones;
    undecided = limitHasOne ? ones : undecided - ones;
  }
  return below;
}
