/**
 * Runs the contenders in turn, round after round, so that a slow spell of the machine hits them
 * all. Each returns its cost: a number, or an object with `seconds`. The least of each is kept.
 * A contender that is null, such as a missing peer, is left out.
 */
export async function interleave(contenders, rounds) {
  const costOf = (outcome) => outcome.seconds ?? outcome;
  const best = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      if (!run) continue;
      const outcome = await run();
      if (!(name in best) || costOf(outcome) < costOf(best[name])) best[name] = outcome;
    }
  }
  return best;
}
