import { FileText } from "lucide-react";
import { lazy } from "react";
import { ScenarioRail } from "../../shell/scenario-rail.tsx";
import { ViewLayout } from "../../shell/view-layout.tsx";
import { showReport, useScenario, useSetting } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";
import { Panels } from "../../ui/layout.tsx";
import { BudgetCard } from "./budget/budget-card.tsx";
import { ChirpEntry } from "./chirp/chirp-entry.tsx";
import { CompareCard } from "./compare/compare-card.tsx";
import { DesignTabs } from "./design-tabs.tsx";
import { RangeCard } from "./detection/range-card.tsx";
import { RocCard } from "./detection/roc-card.tsx";
import { SpeedCard } from "./detection/speed-card.tsx";
import { MapCard } from "./map/map-card.tsx";
import { ModelNote } from "./model-note.tsx";
import { MountCard, SideViewCard } from "./mount/mount-cards.tsx";
import { ReliabilityCard } from "./reliability/reliability-card.tsx";
import { RequirementCard } from "./requirement/requirement-card.tsx";
import { useVerdictJobs } from "./requirement/use-verdict.ts";
import { VerdictGlance } from "./requirement/verdict-glance.tsx";
import { ScopeCard } from "./scope/scope-card.tsx";
import { SensitivityCard } from "./solve/sensitivity-card.tsx";
import { SolveCard } from "./solve/solve-card.tsx";

function ReportButton() {
  return (
    <Button icon={FileText} className="print:hidden" onClick={showReport}>
      Report
    </Button>
  );
}

const ReportView = lazy(() => import("./report/report-view.tsx"));

// Made once, so that the coverage's redraws pass them by.
const rail = <ScenarioRail designing />;
const opening = (
  <div className="flex items-start justify-between gap-4">
    <ModelNote />
    <ReportButton />
  </div>
);
const chirp = <ChirpEntry />;
const tabs = (
  <DesignTabs
    range={
      <Panels className="grid gap-4 xl:grid-cols-[7fr_5fr]">
        <RangeCard />
        <BudgetCard />
      </Panels>
    }
    mount={
      <Panels className="grid gap-4 md:grid-cols-2">
        <MountCard />
        <SideViewCard />
      </Panels>
    }
    motion={
      <Panels className="grid gap-4">
        <ScopeCard />
        <SpeedCard />
      </Panels>
    }
    improve={
      <Panels className="grid gap-4 md:grid-cols-2 md:*:last:col-span-2">
        <SolveCard />
        <SensitivityCard />
        <MapCard />
      </Panels>
    }
    alarms={
      <Panels className="grid gap-4 md:grid-cols-2">
        <RocCard />
        <ReliabilityCard />
      </Panels>
    }
    compare={<CompareCard />}
  />
);

function DesignTools() {
  const jobs = useVerdictJobs(useScenario());
  return (
    <ViewLayout rail={rail} glance={<VerdictGlance {...jobs} />}>
      {opening}
      <RequirementCard {...jobs} />
      {chirp}
      {tabs}
    </ViewLayout>
  );
}

export default function DesignView() {
  return useSetting("design.report") === "on" ? <ReportView /> : <DesignTools />;
}
