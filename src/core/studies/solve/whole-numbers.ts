import type { Steps } from "../../math/roots.ts";

/** Numbers that are tried lie at most this factor apart. */
const MAX_RATIO = 1.5;

/**
 * Enough of the whole numbers from `min` to `max`, in order, to tell which pass: all those between
 * two neighbours in the list do as they do. Odd and even arrays differ at endfire, so P_DC can
 * zigzag, but it is smooth along either kind. Numbers are therefore tried in pairs.
 */
export function* decidingNumbers(
  { min, max }: { min: number; max: number },
  passes: (value: number) => Steps<boolean>,
): Steps<number[]> {
  const verdicts = new Map<number, boolean>();

  function* settle(low: number, high: number): Steps<void> {
    const ends = [low, low + 1, high - 1, high];
    for (const end of ends) if (!verdicts.has(end)) verdicts.set(end, yield* passes(end));
    const endsAgree = ends.every((end) => verdicts.get(end) === verdicts.get(low));
    if (high - low < ends.length || (endsAgree && high <= MAX_RATIO * low)) return;
    const middle = Math.ceil((low + high) / 2);
    yield* settle(low, middle);
    yield* settle(middle - 1, high);
  }

  yield* settle(min, max);
  return [...verdicts.keys()].sort((a, b) => a - b);
}
