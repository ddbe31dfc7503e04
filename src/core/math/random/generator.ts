/** A source of numbers that are uniform on (0, 1). Neither end occurs, so a logarithm is safe. */
export type Random = () => number;

const WORD = 2 ** 32;

/** Enough that one flipped bit of a seed flips about half of the state. */
const MIXING_ROUNDS = 4;

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** Quarter rounds of ChaCha: a permutation, so different seeds never share a state. */
function mix(state: Int32Array): void {
  let [a, b, c, d] = [state[0]!, state[1]!, state[2]!, state[3]!];
  for (let round = 0; round < MIXING_ROUNDS; round++) {
    a = (a + b) | 0;
    d = rotateLeft(d ^ a, 16);
    c = (c + d) | 0;
    b = rotateLeft(b ^ c, 12);
    a = (a + b) | 0;
    d = rotateLeft(d ^ a, 8);
    c = (c + d) | 0;
    b = rotateLeft(b ^ c, 7);
  }
  state.set([a, b, c, d]);
}

/**
 * The generator's four words for a seed and a path of stream numbers, each a whole number up to
 * 2^53. They are hashed, since raw neighbouring seeds would start with nearly the same draws.
 */
export function seedState(seed: number, ...streams: readonly number[]): Int32Array {
  const state = Int32Array.of(0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344);
  for (const value of [seed, ...streams]) {
    state[0]! ^= value % WORD;
    state[1]! ^= Math.floor(value / WORD);
    mix(state);
  }
  return state;
}

/** `count` steps of xoshiro128** (Blackman and Vigna), each giving 32 random bits. */
export function fillWords(state: Int32Array, words: Int32Array, count: number): void {
  let a = state[0]!;
  let b = state[1]!;
  let c = state[2]!;
  let d = state[3]!;
  for (let index = 0; index < count; index++) {
    const scaled = Math.imul(b, 5);
    words[index] = Math.imul((scaled << 7) | (scaled >>> 25), 9);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}

const pair = new Int32Array(2);

/** 52 random bits, centred in their interval. */
export function nextUniform(state: Int32Array): number {
  fillWords(state, pair, 2);
  return ((pair[0]! >>> 12) * WORD + (pair[1]! >>> 0) + 0.5) / 2 ** 52;
}

/** A seeded generator. Each path of stream numbers gives an independent sequence. */
export function createRandom(seed: number, ...streams: readonly number[]): Random {
  const state = seedState(seed, ...streams);
  return () => nextUniform(state);
}
