import { useMemo, useState } from "react";
import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import type { Panel } from "../../../../core/studies/figures/types.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Waterfall } from "../../../plot/chart/waterfall.tsx";
import { useClutterSource } from "../../../state/clutter-source.ts";
import { useScenario } from "../../../state/document-store.ts";
import { Failure } from "../../../ui/notice.tsx";
import { budgetRows } from "../budget/budget-rows.ts";
import { assumptionsOf } from "./assumptions.ts";
import { ChartSection } from "./chart-section.tsx";
import { LinkSection } from "./link-section.tsx";
import { Part, Points } from "./part.tsx";
import { PinsSection, VerdictSection } from "./verdict-section.tsx";
import { ScenarioSection } from "./scenario-section.tsx";

const PDC = { y: "pdc", yScale: "linear" } as const;

/** The report's charts. Paper cannot be zoomed, so each axis is fitted round the design. */
function reportPanels({ targetRangeM, farFieldM, bandwidthHz }: Scenario) {
  const decade = 10 ** Math.round(Math.log10(bandwidthHz));
  const range: Panel = {
    ...PDC,
    id: "report-range",
    x: "targetRangeM",
    xSpan: {
      min: Math.max(farFieldM, targetRangeM / 10),
      max: Math.min(PARAMETERS.targetRangeM.max, 3 * targetRangeM),
      scale: "linear",
    },
  };
  const bandwidth: Panel = {
    ...PDC,
    id: "report-bandwidth",
    x: "bandwidthHz",
    xSpan: {
      min: Math.max(PARAMETERS.bandwidthHz.min, decade / 100),
      max: Math.min(PARAMETERS.bandwidthHz.max, 10 * decade),
      scale: "log",
    },
    marks: "optimum",
  };
  return { range, bandwidth };
}

function BudgetSection() {
  const scenario = useScenario();
  const job = useJob("powerLevels", scenario);
  return (
    <Part title="Link budget" data-figure="budget" aria-busy={job.busy}>
      <div className="min-h-89.5">
        {job.value && <Waterfall rows={budgetRows(job.value)} unit="dBm" label="Link budget" />}
      </div>
      <p className="text-muted">The clutter is a mean over all layouts, after suppression.</p>
      <Failure {...job} />
    </Part>
  );
}

/** A column is as wide on any screen as on paper, because printing gives a chart no time to adapt. */
const COLUMNS = "flex flex-wrap justify-center gap-x-6 gap-y-4 *:w-84 *:max-w-full";

export function Sheet({ title }: { title: string }) {
  const scenario = useScenario();
  const survey = useClutterSource();
  const coverage = useJob("coverage", scenario);
  const detection = useJob("detection", scenario);
  const panels = useMemo(() => reportPanels(scenario), [scenario]);
  const [today] = useState(() => new Date().toLocaleDateString("en-GB", { dateStyle: "long" }));

  const found = [...(coverage.value?.warnings ?? []), ...(detection.value?.warnings ?? [])];
  const warnings = [...new Set(found.map(({ message }) => message))];
  const isChecked = coverage.value && detection.value;

  return (
    <article
      aria-label="Report"
      className="report-sheet space-y-4 bg-surface p-3 text-[11px] leading-[1.45] light-colours sm:rounded-lg sm:p-10 sm:shadow-md print:mx-auto print:w-174 print:p-0 print:shadow-none"
    >
      <div>
        <p className="flex flex-wrap justify-between gap-x-4 eyebrow">
          <span>Clutterscope design report</span>
          <span>{today}</span>
        </p>
        <h2 className="pt-1 text-xl leading-tight font-semibold tracking-tight wrap-anywhere">
          <bdi>{title}</bdi>
        </h2>
      </div>
      <VerdictSection coverage={coverage} detection={detection} />
      <Part title="Warnings" aria-busy={coverage.busy || detection.busy}>
        <div className="text-warning">{warnings.length > 0 && <Points points={warnings} />}</div>
        {warnings.length === 0 && (isChecked ? "The model’s checks raise none." : "…")}
      </Part>
      <div className={COLUMNS}>
        <ChartSection title="Coverage against range" panel={panels.range} />
        <ChartSection title="Coverage against bandwidth" panel={panels.bandwidth} />
      </div>
      <PinsSection />
      <ScenarioSection />
      <div className={COLUMNS}>
        <BudgetSection />
        <Part title="Assumptions">
          <Points points={assumptionsOf(scenario, survey)} />
        </Part>
      </div>
      <LinkSection />
    </article>
  );
}
