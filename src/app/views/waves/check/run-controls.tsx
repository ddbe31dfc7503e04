import { Play, Square } from "lucide-react";
import { useId } from "react";
import { SETTINGS } from "../../../../core/document/settings/index.ts";
import {
  createRunStore,
  scenesSolved,
  useRun,
  type RunRequest,
  type RunStore,
} from "../../../jobs/fullwave-run.ts";
import { describeRun, roughTime } from "../../../panels/fullwave/run-words.ts";
import { changeSettings, useSetting } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Failure } from "../../../ui/notice.tsx";
import { NumberBox } from "../../../ui/number-box.tsx";
import { Progress } from "../../../ui/progress.tsx";

export const checkStore = createRunStore();

/** Each sweep keeps its own figure. */
export const sweepStores = {
  clutterDensityPerM2: createRunStore(),
  bandwidthHz: createRunStore(),
  targetRangeM: createRunStore(),
};

interface RunControlsProps {
  store: RunStore;
  /** The words on the button that starts a run. */
  label: string;
  look: "primary" | "plain";
  setting: "waves.scenes" | "waves.sweepScenes";
  /** What the button would run. Undefined while nothing can be. */
  request: RunRequest | undefined;
  expectedS: number | undefined;
  /** Whether the store's run is for an earlier scenario. */
  stale: boolean;
}

/** Starts and stops a run, and says how long it takes. */
export function RunControls(props: RunControlsProps) {
  const { store, label, look, setting, request, expectedS, stale } = props;
  const run = useRun(store);
  const scenes = useSetting(setting);
  const boxId = useId();
  const running = run?.status === "running";
  const describesRun = run && (running || (!stale && run.request.scenes === scenes));
  const forecast = expectedS === undefined ? "" : `Takes about ${roughTime(expectedS)}`;
  const status = describesRun ? describeRun(run) : forecast;
  const isDone = describesRun && run.status === "finished";
  const start = () => request && store.start(request);

  return (
    <>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <Button
          look={running ? "plain" : look}
          icon={running ? Square : Play}
          disabled={!running && !request}
          onClick={running ? store.stop : start}
          className="w-38"
        >
          {running ? "Stop" : label}
        </Button>
        {running && stale && request && (
          <Button look={look} icon={Play} onClick={start}>
            Run this scenario instead
          </Button>
        )}
        <div className="flex flex-wrap items-center gap-x-2 text-[13px] [&_input]:w-18">
          <label htmlFor={boxId}>{SETTINGS[setting].label}</label>
          <NumberBox
            id={boxId}
            name={setting}
            field={SETTINGS[setting]}
            value={scenes}
            onChange={(typed) => changeSettings({ [setting]: typed })}
          />
        </div>
        <div
          hidden={!status}
          className="flex min-h-7 min-w-52 flex-1 flex-col justify-center gap-1"
        >
          <p className="text-[13px] text-muted tabular-nums">
            {status}
            {isDone && ". Ask for more to go on."}
          </p>
          {running && (
            <Progress
              label="Scenes solved"
              fraction={scenesSolved(run) / (run.request.scenes * run.request.points.length)}
            />
          )}
        </div>
      </div>
      <Failure error={stale ? undefined : run?.error} retry={start} />
    </>
  );
}
