import { clsx } from "clsx";
import { useLive } from "./live-store.ts";

export function SimulatedTime({ result, className }: { result?: string; className: string }) {
  const timeS = useLive((live) => live.timeS);
  return (
    <span data-result={result} data-value={timeS} className={clsx("tabular-nums", className)}>
      {(timeS * 1e9).toFixed(2)} ns
    </span>
  );
}
