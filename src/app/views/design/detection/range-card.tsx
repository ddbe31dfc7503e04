import { useMemo } from "react";
import { formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import { heightGapM } from "../../../../core/radar/mount.ts";
import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import { requirementOf } from "../../../../core/scenario/requirement.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import type { Mark, Panel } from "../../../../core/studies/figures/types.ts";
import type { Reach } from "../../../../tasks/design/reach.ts";
import type { TaskJob } from "../../../jobs/use-job.ts";
import { FigureCard } from "../../../panels/figure-card.tsx";
import { useScenario } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { formatRequired } from "../requirement/wording.ts";
import { useReach } from "../requirement/use-reach.ts";

/** The axis ends at one of these times a power of ten, so that it seldom moves. */
const AXIS_ENDS = [1, 1.5, 2, 3, 5, 7.5, 10];

/** The axis runs at least this many times as far as the target and the greatest range. */
const ROOM = 1.4;

function axisEnd(farthestM: number): number {
  const wanted = ROOM * farthestM;
  const decade = 10 ** Math.floor(Math.log10(wanted));
  const end = decade * (AXIS_ENDS.find((each) => each * decade >= wanted) ?? 10);
  return Math.min(end, PARAMETERS.targetRangeM.max);
}

/** The metric against range, on an axis that holds the target, and the greatest range as a mark. */
export function useRangePanel(id: string, scenario: Scenario, reach: TaskJob<"reach">) {
  const { farFieldM, targetRangeM, maxRangeM, metric } = scenario;
  const greatestM = reach.value?.greatestRangeM ?? null;
  // At the range limit the curve does not come down to the requirement, so the mark is a rule.
  const level =
    reach.answered && !reach.value?.isAtLimit ? requirementOf(reach.answered).required : null;
  // The axis leaves out ranges that are out of reach, unless the target is there.
  const limitM = maxRangeM !== null && targetRangeM <= maxRangeM ? maxRangeM : Infinity;
  const gapM = Math.min(heightGapM(scenario), targetRangeM);
  const max = Math.min(limitM, axisEnd(Math.max(targetRangeM, greatestM ?? 0)));
  const min = Math.min(Math.max(farFieldM, gapM), 0.99 * max);

  const panel = useMemo((): Panel => {
    const xSpan = { min, max, scale: "linear" } as const;
    return { id, x: "targetRangeM", xSpan, y: metric, yScale: "linear" };
  }, [id, min, max, metric]);
  const marks = useMemo((): Mark[] => {
    if (greatestM === null) return [];
    const label = `Greatest range, ${formatQuantity(greatestM, "m")}`;
    return [{ kind: "greatest-range", label, x: greatestM, y: level }];
  }, [greatestM, level]);
  return { panel, marks };
}

export function describeReach(reach: Reach, scenario: Scenario): string {
  const { greatestRangeM, fromM, excessRate, isAtLimit, isUndecided } = reach;
  const { key, required } = requirementOf(scenario);
  const reaches = `${RESULTS[key].symbol} reaches ${formatRequired(required)}`;
  const doubt = isUndecided ? " Some ranges were too costly to judge." : "";
  if (greatestRangeM === null) return `No range was found at which ${reaches}.${doubt}`;

  const end = formatQuantity(greatestRangeM, "m");
  const stretch = fromM === null ? `out to ${end}` : `from ${formatQuantity(fromM, "m")} to ${end}`;
  const alarms =
    excessRate === null
      ? ""
      : ` But there the actual false-alarm rate is ${formatNumber(excessRate)}, which fails.`;
  const limit = isAtLimit ? ", which is the waveform’s range limit" : "";
  return `${reaches} ${stretch}${limit}.${alarms}${doubt}`;
}

export function RangeCard() {
  const scenario = useScenario();
  const reach = useReach();
  const { panel, marks } = useRangePanel("range", scenario, reach);
  return (
    <FigureCard
      panel={panel}
      marks={marks}
      busy={reach.busy}
      axes="design.axes"
      title="How far does it see?"
      showRequirement
      chartClassName="min-h-64 grow"
    >
      <Caption data-stale={reach.stale} className="min-h-[2lh]">
        <Subscripts>
          {reach.value && reach.answered ? describeReach(reach.value, reach.answered) : ""}
        </Subscripts>{" "}
        A click on the chart moves the target.
      </Caption>
    </FigureCard>
  );
}
