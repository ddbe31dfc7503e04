import { useJob } from "../../jobs/use-job.ts";
import { CoverageGlance } from "../../shell/coverage-glance.tsx";
import { ScenarioRail } from "../../shell/scenario-rail.tsx";
import { ViewLayout } from "../../shell/view-layout.tsx";
import { numbersOf } from "../../jobs/status.ts";
import { useScenario } from "../../state/document-store.ts";
import { Panels } from "../../ui/layout.tsx";
import { Answer } from "./answer.tsx";
import { LiveScene } from "./scene/live-scene.tsx";
import { Suggestions } from "./suggestions.tsx";
import { SweepChart } from "./sweep-chart.tsx";

// Made once, so that the summary's redraws pass them by.
const rail = <ScenarioRail />;
const suggestions = <Suggestions />;
const pictures = (
  <Panels className="grid gap-4 md:grid-cols-2">
    <LiveScene />
    <SweepChart />
  </Panels>
);

export default function ExploreView() {
  const scenario = useScenario();
  const summary = useJob("summary", scenario);
  const { pdc, method } = summary.value ?? {};
  const glance = <CoverageGlance pdc={pdc} method={method} job={numbersOf(summary)} />;
  return (
    <ViewLayout rail={rail} glance={glance}>
      <Answer summary={summary} />
      {pictures}
      {suggestions}
    </ViewLayout>
  );
}
