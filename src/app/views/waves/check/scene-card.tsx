import { Dices } from "lucide-react";
import { useMemo } from "react";
import { useJob } from "../../../jobs/use-job.ts";
import { drawAgain, useScenario, useSeed } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Card } from "../../../panels/card.tsx";
import { Failure } from "../../../ui/notice.tsx";
import { FIRST_SCENE, type ShownScene } from "../../../jobs/fullwave-run.ts";
import { ScenePicture } from "../../../panels/fullwave/scene-picture.tsx";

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
  const request = useMemo(() => ({ scenario, seed }), [scenario, seed]);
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
      job={{ busy: first.busy, error: first.error }}
    >
      <Failure error={first.error} retry={first.retry} />
      <ScenePicture
        shown={latest ?? (fits ? first.value : undefined)}
        placeholder={
          fits
            ? "Sending a pulse into the first scene…"
            : "Scenes show here for a scenario that the check covers."
        }
        stale={!latest && fits && first.value !== undefined && first.answered !== request}
      />
    </Card>
  );
}
