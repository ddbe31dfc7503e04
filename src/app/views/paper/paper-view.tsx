import { ScenarioGlance } from "../../shell/coverage-glance.tsx";
import { ScenarioRail } from "../../shell/scenario-rail.tsx";
import { ViewLayout } from "../../shell/view-layout.tsx";
import { Section } from "../../ui/section.tsx";
import { Errata } from "./errata.tsx";
import { Experiment } from "./experiment/experiment.tsx";
import { FormulaFigures } from "./formula-figures.tsx";
import { PaperHeading } from "./paper-heading.tsx";

/** Figs. 4 and 5 come first, as they answer the sliders at once. The wave runs take seconds. */
export default function PaperView() {
  return (
    <ViewLayout rail={<ScenarioRail />} glance={<ScenarioGlance />} glanceWhenWide>
      <PaperHeading />
      <FormulaFigures />
      <Experiment />
      <Section title="Notes on the model">
        <div className="grid items-start gap-2 rounded-xl border border-line bg-surface p-4 xl:grid-cols-3">
          <Errata on="model" />
        </div>
      </Section>
    </ViewLayout>
  );
}
