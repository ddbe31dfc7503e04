import { useEffect, useState } from "react";
import { welcomesMotion } from "../../../../ui/motion.ts";

const UNROLL_MS = 2500;

/** Runs from 0 to 1 when the answer is revealed, or jumps there if the reader wants no motion. */
export function useUnrolling(revealed: boolean): number {
  const [shown, setShown] = useState(revealed ? 1 : 0);
  if (!revealed && shown > 0) setShown(0);
  const running = revealed && shown < 1;

  useEffect(() => {
    if (!running) return undefined;
    const still = !welcomesMotion();
    const start = performance.now();
    let frame = requestAnimationFrame(function advance() {
      setShown(still ? 1 : Math.min(1, (performance.now() - start) / UNROLL_MS));
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [running]);

  return shown;
}
