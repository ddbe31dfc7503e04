import { useFormula } from "../../jobs/use-job.ts";
import { CoverageGlance } from "../../shell/coverage-glance.tsx";
import { ScenarioRail } from "../../shell/scenario-rail.tsx";
import { ViewLayout } from "../../shell/view-layout.tsx";
import { useScenario } from "../../state/document-store.ts";
import { Answer } from "./answer.tsx";
import { LiveScene } from "./scene/live-scene.tsx";
import { Suggestions } from "./suggestions.tsx";
import { SweepChart } from "./sweep-chart.tsx";

// Made once, so that the summary's redraws pass them by.
const rail = <ScenarioRail />;
const pictures = (
  <div className="grid gap-4 md:grid-cols-2">
    <LiveScene />
    <SweepChart />
  </div>
);

export default function ExploreView() {
  const summary = useFormula("summary", useScenario());
  const glance = <CoverageGlance pdc={summary.value?.evaluation.pdc} job={summary} />;
  return (
    <ViewLayout rail={rail} glance={glance}>
      <Answer summary={summary} />
      {pictures}
      <Suggestions summary={summary} />
    </ViewLayout>
  );
}
