import { RotateCcw } from "lucide-react";
import { PAPERS_VALUES } from "../../../core/scenario/presets.ts";
import { useJob } from "../../jobs/use-job.ts";
import { BeyondPaper } from "../../shell/beyond-paper.tsx";
import { ScenarioGlance } from "../../shell/coverage-glance.tsx";
import { ScenarioRail } from "../../shell/scenario-rail.tsx";
import { ViewLayout } from "../../shell/view-layout.tsx";
import { changeSettings, useScenario } from "../../state/document-store.ts";
import { loadPreset } from "../../state/presets.ts";
import { Button } from "../../ui/button.tsx";
import { Warnings } from "../../ui/notice.tsx";
import { Section } from "../../ui/layout.tsx";
import { Errata } from "./errata.tsx";
import { Experiment } from "./experiment/experiment.tsx";
import { FormulaFigures } from "./formula-figures.tsx";

const FIGURES = [2, 3, 4, 5];

function returnToPaper(): void {
  loadPreset(PAPERS_VALUES);
  changeSettings({ "paper.unpinned": [] });
}

function scrollToFigure(number: number): void {
  document
    .querySelector(`[data-figure^="${number}"]`)
    ?.parentElement?.closest("section")
    ?.scrollIntoView();
}

function ScenarioWarnings() {
  return <Warnings warnings={useJob("coverage", useScenario()).value?.warnings} />;
}

function PaperHeading() {
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <p className="max-w-3xl flex-1 basis-96 text-[13px] leading-relaxed text-muted">
          The figures of Ram, Singh and Ghatak,{" "}
          <cite className="text-ink">
            Optimization of Radar Parameters for Maximum Detection Probability Under Generalized
            Discrete Clutter Conditions Using Stochastic Geometry
          </cite>
          , recomputed live.
        </p>
        <div className="flex flex-wrap items-center gap-2">
          <nav aria-label="Figures" className="flex">
            {FIGURES.map((number) => (
              <Button key={number} small look="quiet" onClick={() => scrollToFigure(number)}>
                Fig. {number}
              </Button>
            ))}
          </nav>
          <Button small icon={RotateCcw} onClick={returnToPaper}>
            Paper’s values
          </Button>
        </div>
      </div>
      <BeyondPaper />
      <ScenarioWarnings />
    </>
  );
}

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
