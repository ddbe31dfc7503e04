import { clsx } from "clsx";
import { Dices } from "lucide-react";
import { shallow } from "zustand/shallow";
import type { FullwaveResult, Theories } from "../../../../core/studies/fullwave/result.ts";
import { FIRST_SCENE, type ShownScene } from "../../../jobs/fullwave-run.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Card } from "../../../panels/card.tsx";
import { ComparisonFigures } from "../../../panels/fullwave/comparison-figures.tsx";
import { conclude } from "../../../panels/fullwave/conclusion.ts";
import { ConvergenceChart } from "../../../panels/fullwave/convergence-chart.tsx";
import { ScenePicture } from "../../../panels/fullwave/scene-picture.tsx";
import { drawAgain, useScenario, useSeed } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Warnings } from "../../../ui/notice.tsx";

interface ConclusionProps {
  words: string | undefined;
  /** What to say until there is something to conclude. */
  invitation: string;
  stale: boolean;
}

export function Conclusion({ words, invitation, stale }: ConclusionProps) {
  return (
    <p
      data-conclusion
      data-stale={stale}
      className={clsx(
        "min-h-21 rounded-lg bg-sunken px-3 py-2 leading-relaxed",
        !words && "text-muted",
      )}
    >
      {words ?? invitation}
    </p>
  );
}

interface SceneCardProps {
  /** The newest scene of a run, if that run is for the scenario on the page. */
  latest: ShownScene | undefined;
  /** Whether to solve the first scene, to show what a run would look like. */
  previews: boolean;
  fits: boolean;
}

export function SceneCard({ latest, previews, fits }: SceneCardProps) {
  const scenario = useScenario();
  const seed = useSeed();
  const request = { scenario, seed };
  const first = useJob(FIRST_SCENE, previews ? request : null);
  const newScenes = (
    <Button small icon={Dices} onClick={drawAgain}>
      Other scenes
    </Button>
  );

  return (
    <Card
      title={latest ? "The scene just solved" : "The first scene"}
      actions={newScenes}
      job={{ busy: first.busy, error: first.error, retry: first.retry }}
    >
      <ScenePicture
        shown={latest ?? (fits ? first.value : undefined)}
        placeholder={
          fits
            ? "Sending a pulse into the first scene…"
            : "Scenes show here for a scenario that the check covers."
        }
        stale={!latest && fits && first.value !== undefined && !shallow(first.answered, request)}
      />
    </Card>
  );
}

interface ResultsCardProps {
  /** The estimate as it grew. The last is the newest. */
  history: readonly FullwaveResult[];
  /** What to show of the theories until a scene is solved. */
  theories: Theories | undefined;
  /** How many scenes the run aims at. */
  scenes: number;
  busy: boolean;
  stale: boolean;
}

/** The waves beside the theories: as figures, as a chart, and in words. */
export function ResultsCard({ history, scenes, busy, stale, ...props }: ResultsCardProps) {
  const newest = history.at(-1);
  const theories = newest ?? props.theories;
  return (
    <Card title="How often is the target seen?">
      <ComparisonFigures newest={newest} theories={theories} job={{ busy, stale }} />
      <ConvergenceChart
        history={history}
        theories={theories}
        scenes={scenes}
        stale={stale}
        className="min-h-56 grow"
      />
      <Conclusion
        words={newest && conclude(newest)}
        invitation="Run the check, and the waves' answer closes in here. A theory holds if its line stays inside the shrinking interval. All three use q = 1, since that is how waves spread in a plane."
        stale={stale}
      />
      <Warnings warnings={newest?.warnings} />
    </Card>
  );
}
