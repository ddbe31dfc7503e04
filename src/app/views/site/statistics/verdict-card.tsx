import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { nearestNeighbourM } from "../../../../core/clutter/poisson-points.ts";
import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import { windowWarnings } from "../../../../core/studies/site/warnings.ts";
import type { SitePattern } from "../../../../tasks/site/pattern.ts";
import type { TaskJob } from "../../../jobs/use-job.ts";
import { useWhenFresh } from "../../../jobs/use-when-fresh.ts";
import { Card } from "../../../panels/card.tsx";
import { DerivationButton } from "../../../panels/derivation/derivation-button.tsx";
import { useScenario } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { useLiveness, Warnings } from "../../../ui/notice.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { siteClutter } from "./fitted-clutter.ts";
import type { PatternJob } from "./use-pattern.ts";
import { COUNT_DIGITS, describeClutter, VERDICTS } from "./wording.ts";

/** Offers the fitted clusters to the scenario, or the measured density where there are none. */
function ApplyClutter({ pattern, stale }: { pattern: SitePattern; stale: boolean }) {
  const scenario = useScenario();
  const { clutter, adopt } = siteClutter(pattern, scenario);
  const isApplied = Object.entries(clutter).every(
    ([key, value]) => scenario[key as keyof Scenario] === value,
  );
  const offer =
    pattern.fit || pattern.rcs ? "Apply the fitted clutter" : "Apply the measured density";
  const apply = useWhenFresh({ stale }, adopt);
  const isCapped = pattern.density > PARAMETERS.clutterDensityPerM2.max;

  return (
    <>
      <Caption data-stale={stale} className="min-w-48 flex-1">
        {describeClutter(clutter, pattern.rcs?.share)}
        {isCapped && " That is the highest density that a scenario takes."}
      </Caption>
      <Button className="w-56" icon={isApplied ? Check : undefined} onClick={apply}>
        {isApplied ? "Applied to the scenario" : offer}
      </Button>
    </>
  );
}

interface FigureProps {
  label: string;
  note?: ReactNode;
  children: ReactNode;
}

function Figure({ label, note, children }: FigureProps) {
  return (
    <div className="row-span-3 grid grid-rows-subgrid gap-0">
      <dt className="self-end text-xs text-muted">{label}</dt>
      <dd className="text-lg font-semibold">{children}</dd>
      {note && <dd className="text-xs text-muted">{note}</dd>}
    </div>
  );
}

function NeighbourFigures({ job }: { job: TaskJob<"neighbourStatistics"> }) {
  const { count, density, meanNearestNeighbourM: meanM, clarkEvans } = job.value ?? {};
  const poissonM = density === undefined ? undefined : nearestNeighbourM(density);
  return (
    <dl className="grid grid-cols-2 gap-x-4 gap-y-3">
      <Figure label="Points in the window">
        <Readout result="count" value={count} unit="number" digits={COUNT_DIGITS} job={job} />
      </Figure>
      <Figure label="Density">
        <Readout result="density" value={density} unit="/m²" job={job} />
      </Figure>
      <Figure
        label="Mean distance to the nearest neighbour"
        note={
          <>
            Equation (22) gives <Readout value={poissonM} unit="m" job={job} />{" "}
            {density !== undefined && (
              <DerivationButton of="nearestNeighbourM" name="Nearest neighbour" density={density} />
            )}
          </>
        }
      >
        <Readout result="meanNearestNeighbourM" value={meanM} unit="m" job={job} />
      </Figure>
      <Figure label="Clark–Evans ratio" note="Under 1 clumped, over 1 evenly spaced">
        <Readout result="clarkEvans" value={clarkEvans} unit="ratio" job={job} />
      </Figure>
    </dl>
  );
}

interface VerdictCardProps {
  pattern: PatternJob;
  neighbours: TaskJob<"neighbourStatistics">;
}

export function VerdictCard({ pattern, neighbours }: VerdictCardProps) {
  const verdict = pattern.value?.verdict;
  const liveness = useLiveness();
  const waiting = pattern.error === undefined ? "Testing the pattern…" : "No verdict";
  return (
    <Card title="Does the theory apply here?" job={pattern} extras={[neighbours]}>
      <div role="status" aria-live={liveness} data-stale={pattern.stale}>
        <p data-verdict={verdict} className="text-2xl font-semibold tracking-tight text-accent">
          {verdict ? VERDICTS[verdict].title : waiting}
        </p>
        <Caption className="min-h-[2lh]">{verdict && VERDICTS[verdict].meaning}</Caption>
      </div>
      <Warnings warnings={windowWarnings(pattern.value?.footprint ?? null)} />
      <NeighbourFigures job={neighbours} />
      {/* A bad window fails both jobs in the same words. */}
      <div className="mt-auto flex min-h-14 flex-wrap items-center gap-x-4 gap-y-2 border-t border-line pt-3">
        {pattern.value && <ApplyClutter pattern={pattern.value} stale={pattern.stale} />}
      </div>
    </Card>
  );
}
