import type { FullwaveResult } from "../../../../../core/studies/fullwave/result.ts";

const NEAR = 0.1;

export const CHOICES = [`Over ${NEAR} below it`, `Within ${NEAR} of it`, `Over ${NEAR} above it`];

/** The choice that the waves bear out, or null while their interval spans two. */
export function outcomeOf(result: FullwaveResult | undefined): number | null {
  if (!result) return null;
  const choiceAt = (pdc: number) => {
    const gap = pdc - result.theorem1;
    return Math.abs(gap) <= NEAR ? 1 : 1 + Math.sign(gap);
  };
  return choiceAt(result.low) === choiceAt(result.high) ? choiceAt(result.low) : null;
}
