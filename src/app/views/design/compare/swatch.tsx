import type { Pen } from "../../../plot/chart/types.ts";

/** A stretch of a scenario's line, which ties its name to the chart. */
export function Swatch({ pen }: { pen: Pen }) {
  return (
    <svg aria-hidden width={26} height={8} className="shrink-0">
      <path d="M0,4h26" stroke={pen.colour} strokeWidth={2.5} strokeDasharray={pen.dash} />
    </svg>
  );
}
