import type { Runner } from "../../core/runner/runner.ts";

/**
 * A runner for `count` studies to share. It starts their tasks in the order asked, and no more at
 * once than there are workers, so the studies advance round by round.
 */
export function takeTurns<Tasks>(runner: Runner<Tasks>, count: number): Runner<Tasks> {
  const waiting: (() => void)[] = [];
  let free = runner.width;
  return {
    width: Math.ceil(runner.width / count),
    async run(name, input, options) {
      if (free > 0) free--;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        return await runner.run(name, input, options);
      } finally {
        const next = waiting.shift();
        if (next) next();
        else free++;
      }
    },
  };
}
