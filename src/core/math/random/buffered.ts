import { fillWords, type Random } from "./generator.ts";

const WORDS_PER_FILL = 512;

/** Uniform draws of 32 bits, made in batches: several times quicker than `nextUniform`. */
export function bufferedRandom(state: Int32Array): Random {
  const words = new Int32Array(WORDS_PER_FILL);
  let left = 0;
  return () => {
    if (left === 0) {
      fillWords(state, words, WORDS_PER_FILL);
      left = WORDS_PER_FILL;
    }
    return (words[--left]! + 0.5) / 2 ** 32 + 0.5;
  };
}
