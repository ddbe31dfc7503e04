import { useMemo } from "react";
import { castsShadows } from "../../../../core/clutter/blockers.ts";
import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import type { Panel } from "../../../../core/studies/figures/types.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { SideView } from "../../../panels/side-view/side-view.tsx";
import { describeBlocking } from "../../../panels/side-view/wording.ts";
import { Waterfall } from "../../../plot/chart/waterfall.tsx";
import { useClutterSource } from "../../../state/clutter-source.ts";
import { useScenario } from "../../../state/document-store.ts";
import { Failure } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { budgetRows, describeBudget } from "../budget/budget-rows.ts";
import { ShadowRows } from "../budget/shadow-rows.tsx";
import { useRangePanel } from "../detection/range-card.tsx";
import { atAnyRange } from "../requirement/use-reach.ts";
import { useVerdictJobs, warningsOf } from "../requirement/use-verdict.ts";
import { describeMountCurve, useMountPanel } from "../mount/mount-cards.tsx";
import { assumptionsOf } from "./assumptions.ts";
import { CHART_PART, ChartSection, SpeedSection } from "./chart-section.tsx";
import { ReportLink } from "../../../shell/report-link.tsx";
import { Part, Points } from "../../../panels/report/part.tsx";
import { PinsSection, VerdictSection } from "./verdict-section.tsx";
import { ScenarioSection } from "../../../panels/report/scenario-section.tsx";

/** Paper cannot be zoomed, so the axis is fitted round the design. */
function bandwidthPanel({ bandwidthHz, metric }: Scenario): Panel {
  const decade = 10 ** Math.round(Math.log10(bandwidthHz));
  return {
    id: "report-bandwidth",
    x: "bandwidthHz",
    xSpan: {
      min: Math.max(PARAMETERS.bandwidthHz.min, decade / 100),
      max: Math.min(PARAMETERS.bandwidthHz.max, 10 * decade),
      scale: "log",
    },
    y: metric,
    yScale: "linear",
    marks: metric === "pdc" ? "optimum" : undefined,
  };
}

function BudgetSection() {
  const scenario = useScenario();
  const job = useJob("powerLevels", scenario);
  const needed = useJob("snrNeeded", scenario);
  return (
    <Part title="Link budget" data-figure="budget" aria-busy={job.busy || needed.busy}>
      <div className="min-h-89.5">
        {job.value && (
          <Waterfall rows={budgetRows(job.value, needed.value)} unit="dBm" label="Link budget" />
        )}
      </div>
      <ShadowRows scenario={scenario} />
      <p className="text-muted">
        <Subscripts>{describeBudget(scenario)}</Subscripts>
      </p>
      <Failure {...job} />
    </Part>
  );
}

/** A column is as wide on any screen as on paper, because printing gives a chart no time to adapt. */
const COLUMNS = "flex flex-wrap justify-center gap-x-6 gap-y-4 *:w-84 *:max-w-full";

function MountSections() {
  const scenario = useScenario();
  return (
    <div className={COLUMNS}>
      <ChartSection
        title={`${RESULTS[scenario.metric].symbol} against mount height`}
        panel={useMountPanel("report-mount", scenario)}
        note={describeMountCurve(scenario)}
      />
      <Part title="From the side" data-figure="report-side-view" className={CHART_PART}>
        <SideView scenario={scenario} heightPx={192} />
        <Points points={[describeBlocking(scenario)]} />
      </Part>
    </div>
  );
}

export function Sheet({ fragment }: { fragment: string }) {
  const scenario = useScenario();
  const survey = useClutterSource();
  const jobs = useVerdictJobs(scenario);
  const { coverage, detection } = jobs;
  const reach = useJob("reach", atAnyRange(scenario));
  const range = useRangePanel("report-range", scenario, reach);
  const bandwidth = useMemo(() => bandwidthPanel(scenario), [scenario]);
  const { symbol } = RESULTS[scenario.metric];

  const warnings = warningsOf(jobs).map(({ message }) => message);
  const isChecked = coverage.value && detection.value;

  return (
    <>
      <VerdictSection {...jobs} reach={reach} />
      <Part title="Warnings" aria-busy={coverage.busy || detection.busy}>
        <div className="text-warning">{warnings.length > 0 && <Points points={warnings} />}</div>
        {warnings.length === 0 && (isChecked ? "The model’s checks raise none." : "…")}
      </Part>
      <div className={COLUMNS}>
        <ChartSection title={`${symbol} against range`} {...range} />
        {scenario.pulses > 1 ? (
          <SpeedSection />
        ) : (
          <ChartSection title={`${symbol} against bandwidth`} panel={bandwidth} />
        )}
      </div>
      {castsShadows(scenario) && <MountSections />}
      <PinsSection />
      <ScenarioSection />
      <div className={COLUMNS}>
        <BudgetSection />
        <Part title="Assumptions">
          <Points points={assumptionsOf(scenario, survey)} />
        </Part>
      </div>
      <ReportLink title="Open this design" fragment={fragment} />
    </>
  );
}
