import { Play, Square } from "lucide-react";
import { useEffect, useEffectEvent, useMemo, useRef } from "react";
import type { Scenario } from "../../../../../core/scenario/parameters.ts";
import { useJob } from "../../../../jobs/use-job.ts";
import { ComparisonFigures } from "../../../../panels/fullwave/comparison-figures.tsx";
import { conclude } from "../../../../panels/fullwave/conclusion.ts";
import { ConvergenceChart } from "../../../../panels/fullwave/convergence-chart.tsx";
import { REFERENCE } from "../../../../panels/fullwave/reference-case.ts";
import { createRunStore, FIRST_SCENE, useRun } from "../../../../jobs/fullwave-run.ts";
import { describeRun } from "../../../../panels/fullwave/run-words.ts";
import { describeScene, MarkedField } from "../../../../panels/fullwave/scene-picture.tsx";
import { LEVEL_SCALE } from "../../../../plot/field/colour-scales.ts";
import { ColourBar } from "../../../../plot/map/colour-bar.tsx";
import { isPresenting, useDocument, useSeed } from "../../../../state/document-store.ts";
import { Button } from "../../../../ui/button.tsx";
import { predict, SKIPPED } from "../../progress.ts";
import { Stage } from "../../stage.tsx";
import type { LiveProps, Step } from "../../step.ts";
import { CHOICES, outcomeOf } from "./outcome.ts";

const SCENES = 1000;

/** Apart from the Waves view's, so the lesson never replaces a run of the user's own. */
const store = createRunStore();

/** The step's run, if it is for this scenario. It stops when that changes or the step is left. */
function useLessonRun(scenario: Scenario) {
  const seed = useSeed();
  const density = scenario.clutterDensityPerM2;
  useEffect(() => store.stop, [density, seed]);

  const last = useRun(store);
  const isCurrent =
    last?.request.seed === seed && last.request.scenario.clutterDensityPerM2 === density;
  return {
    run: isCurrent ? last : undefined,
    start: () => store.start({ scenario, points: [scenario], scenes: SCENES, seed }),
    stop: store.stop,
  };
}

const NO_HISTORY = [] as const;

/**
 * A clicker can press no button, so answering starts the run, as does coming back to the answered
 * step in Present. Elsewhere, a link with an answer does not.
 */
function useStartOnAnswer(revealed: boolean, start: () => void, stop: () => void): void {
  const wasRevealed = useRef(revealed);
  const follow = useEffectEvent(revealed ? start : stop);
  useEffect(() => {
    const resumes = revealed && isPresenting(useDocument.getState());
    if (resumes || revealed !== wasRevealed.current) follow();
    wasRevealed.current = revealed;
  }, [revealed]);
}

function Live({ scenario, revealed }: LiveProps) {
  const lessonRun = useLessonRun(scenario);
  const { start, stop } = lessonRun;
  const run = revealed ? lessonRun.run : undefined;
  useStartOnAnswer(revealed, start, stop);

  const seed = useSeed();
  const preview = useMemo(() => ({ scenario, seed }), [scenario, seed]);
  const first = useJob(FIRST_SCENE, run ? null : preview);
  const formulas = useJob("fullwaveTheories", scenario);

  const running = run?.status === "running";
  const history = run?.histories[0] ?? NO_HISTORY;
  const newest = history.at(-1);
  const theories = formulas.value;
  const shown = run?.shown ?? first.value;
  const busy = running || formulas.busy;
  const beforeRun = formulas.error ? formulas : first;
  const { error, retry } = run ? { error: run.error, retry: start } : beforeRun;
  const onRun = revealed ? start : () => predict(SKIPPED);
  return (
    <Stage
      job={{ busy: busy || first.busy, error, retry }}
      outcome={outcomeOf(newest)}
      description={`${shown ? describeScene(shown).replaceAll("_", "") : ""} A chart follows the mean over the scenes, beside the three theories.`}
      picture={
        <>
          <ComparisonFigures
            newest={newest}
            theories={theories}
            job={{ busy, stale: formulas.stale }}
          />
          <div className="grid grow gap-3 sm:grid-cols-[minmax(0,6fr)_minmax(0,7fr)]">
            <div className="mx-auto flex w-full max-w-80 flex-col gap-2 max-sm:max-w-62">
              <div
                data-stale={!run && first.stale}
                className="relative aspect-square overflow-hidden rounded-lg bg-sunken contain-strict"
              >
                {shown && <MarkedField shown={shown} />}
              </div>
              <ColourBar scale={LEVEL_SCALE} />
            </div>
            <div className="flex flex-col gap-1">
              <ConvergenceChart
                history={history}
                theories={theories}
                scenes={SCENES}
                stale={formulas.stale}
                className="min-h-44 grow"
              />
              <div className="flex min-h-9 items-center gap-3">
                <Button
                  look={running || !revealed ? "plain" : "primary"}
                  icon={running ? Square : Play}
                  onClick={running ? stop : onRun}
                  className="w-22"
                >
                  {running ? "Stop" : "Run"}
                </Button>
                <p className="text-[13px] leading-tight text-muted tabular-nums">
                  {run ? describeRun(run) : `Solves ${SCENES} random scenes`}
                </p>
              </div>
            </div>
          </div>
        </>
      }
      answer={
        <>
          <p data-conclusion className="max-md:min-h-[4lh]">
            {newest ? conclude(newest) : "No scene is solved yet. Only the waves can settle this."}
          </p>
          <p className="text-muted">Other radars can differ: explore from here.</p>
        </>
      }
    />
  );
}

export const WAVES_STEP: Step = {
  title: "Do real waves agree?",
  text: [
    "Theorem 1 adds echoes as powers, and our coherent theory as waves. Our wave theory adds shadows and bounces. To test all three, Maxwell’s equations carry a pulse, the bright ring, through random metal posts.",
  ],
  prediction: {
    question: "Your answer starts the run. Against Theorem\u00a01, the waves’ P_DC will be…",
    choices: CHOICES,
    right: null,
  },
  start: REFERENCE,
  controls: ["learn.wavesDensityPerM2"],
  Live,
  explore: { view: "waves", settings: { "waves.mode": "check" } },
};
