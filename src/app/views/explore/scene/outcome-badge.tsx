import { clsx } from "clsx";
import { Check, CircleHelp, X } from "lucide-react";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { Outcome } from "../../../../tasks/layout/outcome.ts";

const SEEN = { word: "Seen", Icon: Check, ink: "text-target" };
const MISSED = { word: "Missed", Icon: X, ink: "text-error" };
const UNDECIDED = { word: "Undecided", Icon: CircleHelp, ink: "text-muted" };

/** This draw's verdict, in the corner of a positioned parent. */
export function OutcomeBadge({ outcome, stale }: { outcome: Outcome; stale: boolean }) {
  const { seen, complete, scnrDb } = outcome;
  const decided = seen ? SEEN : MISSED;
  const { word, Icon, ink } = seen === null ? UNDECIDED : decided;
  return (
    <p
      data-stale={stale}
      className="pointer-events-none absolute top-2 left-2 flex h-7 items-center gap-2 rounded-lg border border-line bg-surface px-2 text-xs"
    >
      <span className={clsx("flex items-center gap-1 font-semibold", ink)}>
        <Icon aria-hidden size={14} strokeWidth={2.5} />
        {word}
      </span>{" "}
      <span className="text-muted tabular-nums">
        <abbr title="Signal to clutter plus noise ratio" className="no-underline">
          SCNR
        </abbr>{" "}
        {!complete && "< "}
        {formatQuantity(scnrDb, "dB")}
      </span>
    </p>
  );
}
