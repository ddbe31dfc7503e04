import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import type { MapAnswer } from "./site-glance.tsx";
import { formatShare, requirementOf } from "./wording.ts";

interface MapHeadlineProps extends MapAnswer {
  scenario: Scenario;
  busy: boolean;
}

/** The view's one answer: the share that is covered, and on a line the longest gap. */
export function MapHeadline({ subject, share, gapM, stale, busy, scenario }: MapHeadlineProps) {
  const whole = subject === "zone" ? "zone" : "area";
  return (
    <p className="-mt-1 -mb-2 flex min-h-9 items-center gap-2 leading-tight text-muted">
      {subject && (
        <span
          data-result={subject === "zone" ? "coveredShare" : "siteShare"}
          data-value={share === undefined ? undefined : String(share)}
          data-stale={stale}
          aria-busy={busy}
          className="text-3xl font-semibold tracking-tight text-accent tabular-nums"
        >
          {formatShare(share)}
        </span>
      )}{" "}
      <span>
        <Subscripts>
          {subject
            ? `of the ${whole} meets ${requirementOf(scenario)}`
            : "Draw the zone to watch, and see how much of it is covered."}
        </Subscripts>
        {typeof gapM === "number" && (
          <>
            {" · "}
            <span className="whitespace-nowrap">
              longest gap{" "}
              <Readout
                result="longestGapM"
                value={gapM}
                unit="m"
                job={{ stale, busy }}
                className="font-semibold text-ink"
              />
            </span>
          </>
        )}
      </span>
    </p>
  );
}
