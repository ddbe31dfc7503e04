import { RotateCcw } from "lucide-react";
import { DEFAULT_SCENARIO } from "../../../core/scenario/parameters.ts";
import { BeyondPaper } from "../../shell/beyond-paper.tsx";
import { useJob } from "../../jobs/use-job.ts";
import { changeScenario, changeSettings, useScenario } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";
import { Warnings } from "../../ui/notice.tsx";

const FIGURES = [2, 3, 4, 5];

function returnToPaper(): void {
  changeScenario(DEFAULT_SCENARIO);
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

export function PaperHeading() {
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
