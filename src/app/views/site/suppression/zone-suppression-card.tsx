import { useMemo } from "react";
import { planProblems } from "../../../../core/plan/plan.ts";
import { formatNumber } from "../../../../core/quantity/format.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import type { PlanRequest } from "../../../../core/studies/plan/request.ts";
import type { LimitShare } from "../../../../tasks/site/blind-spots.ts";
import type {
  ZoneSuppression,
  ZoneSuppressionRequest,
} from "../../../../tasks/site/zone-suppression.ts";
import type { JobSpec } from "../../../jobs/policies.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { useWhenFresh } from "../../../jobs/use-when-fresh.ts";
import { Card } from "../../../panels/card.tsx";
import { changeScenario } from "../../../state/document-store.ts";
import { useGesture } from "../../../state/gesture-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { useAim } from "../aim.ts";
import { Headline } from "../headline.tsx";
import { formatShare, listLimits } from "../map/wording.ts";

interface Need extends ZoneSuppression {
  /** What still blinds the zone under the most suppression, where that is not enough. */
  caps: LimitShare[];
}

const NEED: JobSpec<ZoneSuppressionRequest, Need> = {
  policy: "debounced",
  async run(runner, question, { signal }) {
    const need = await runner.run("zoneSuppression", question, { signal });
    if (need.suppressionDb !== null) return { ...need, caps: [] };
    const clutterSuppressionDb = PARAMETERS.clutterSuppressionDb.max;
    const scenario = { ...question.request.scenario, clutterSuppressionDb };
    const request = { ...question.request, scenario };
    const best = await runner.run("planMap", { request, box: [0, 0, 1, 1], size: 1 }, { signal });
    return { ...need, caps: best.blindSpots.limits };
  },
};

function describeNeed({ suppressionDb, bestShare, caps }: Need, share: number): string {
  const goal = `${formatNumber(100 * share, 6)}% of the zone`;
  if (bestShare === null) return "The clutter is too crowded to work this out.";
  if (suppressionDb === 0) return `These radars cover ${goal} with none.`;
  if (suppressionDb !== null) return `The least with which these radars cover ${goal}.`;
  const cap = `No suppression covers ${goal}: the most gives ${formatShare(bestShare)}.`;
  const isHidden = caps[0]?.limit === "shadow" || caps[0]?.limit === "wall";
  const advice = isHidden
    ? "Suppression cannot see through a shadow or a wall, but another radar can see round it."
    : "Move or add a radar.";
  return `${cap} The rest is capped by ${listLimits(caps)}. ${advice}`;
}

/** The suppression that the plan's radars need to cover their share of the zone. */
export function ZoneSuppressionCard({ request }: { request: PlanRequest }) {
  const { plan } = request;
  const percent = useAim(({ cover }) => cover);
  // The map needs the workers during a drag.
  const dragging = useGesture((gesture) => gesture.dragging);
  const isReady = useMemo(() => plan.radars.length > 0 && planProblems(plan).length === 0, [plan]);
  const job = useJob(NEED, isReady && !dragging ? { request, share: percent / 100 } : null);
  const { value, answered } = job;
  const needDb = isReady && job.error === undefined ? value?.suppressionDb : null;
  const apply = useWhenFresh(job, () => {
    if (typeof needDb === "number") changeScenario({ clutterSuppressionDb: needDb });
  });

  return (
    <Card title="How much suppression?" job={job}>
      <dl>
        <Headline
          label={`To cover ${formatNumber(percent, 6)}% of the zone`}
          result="zoneSuppressionDb"
          value={needDb}
          unit="dB"
          digits={4}
          job={job}
          className="text-accent"
          action={
            typeof needDb === "number" && (
              <Button small onClick={apply}>
                Apply
              </Button>
            )
          }
        />
      </dl>
      <Caption data-stale={isReady && job.stale} className="-mt-2 min-h-[2lh]">
        {isReady
          ? value && answered && describeNeed(value, answered.share)
          : "This needs a radar, and a plan with no problems."}
      </Caption>
    </Card>
  );
}
