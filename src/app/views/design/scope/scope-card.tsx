import { Pause, Play, Shuffle } from "lucide-react";
import { useRef } from "react";
import { useStore } from "zustand";
import { wilsonInterval } from "../../../../core/math/statistics.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { ScopePlayer } from "../../../jobs/scope-player.ts";
import { useJob, type TaskJob } from "../../../jobs/use-job.ts";
import { Card } from "../../../panels/card.tsx";
import { SCOPE_KEY } from "../../../panels/scope/scope-marks.tsx";
import { ScopePicture } from "../../../panels/scope/scope-picture.tsx";
import { useScope } from "../../../panels/scope/use-scope.ts";
import { Legend } from "../../../plot/legend.tsx";
import { useScenario } from "../../../state/document-store.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { useOnScreen } from "../../../ui/observers.ts";
import { Readout } from "../../../ui/readout.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";

const chance = (value: number) => formatQuantity(value, "probability");

const WITH_SPEEDS =
  "Simulated pulses from one layout, filtered and detected as the radar would. Moving clutter forms a ridge along zero speed.";
const WITHOUT_SPEEDS =
  "Simulated echoes from one layout. It takes three pulses or more to measure speed, so each row is one frame.";
const COUNT = "The count tries the target’s cell in new layouts, to check the predicted P_D.";

/** The running count over layouts, beside what it checks. */
function Check({ player, detection }: { player: ScopePlayer; detection: TaskJob<"detection"> }) {
  const { hits = 0, layouts = 0 } = useStore(player.store, (state) => state.count) ?? {};
  const { low, high } = wilsonInterval(hits, layouts);
  const source = detection.value?.method === "simulated" ? "by simulation" : "by formula";
  return (
    <dl className="grid h-16 grid-cols-[auto_12rem] content-start gap-x-5 text-xs text-muted tabular-nums">
      <dt>
        <Subscripts>Predicted P_D</Subscripts>
      </dt>
      <dd className="row-start-2">
        <Readout
          value={detection.value?.pd}
          unit="probability"
          job={detection}
          className="block text-lg font-semibold text-ink"
        />
        {source}
      </dd>
      <dt className="col-start-2 row-start-1">Counted in {layouts.toLocaleString("en")} layouts</dt>
      <dd className="row-start-2" data-layouts={layouts} data-hits={hits}>
        <span className="block text-lg font-semibold text-ink">
          {formatQuantity(layouts > 0 ? hits / layouts : null, "probability")}
        </span>
        {layouts > 0 && `95%: ${chance(low)} to ${chance(high)}`}
      </dd>
    </dl>
  );
}

/** A live range–Doppler map, whose count over layouts checks the formulas. */
export function ScopeCard() {
  const element = useRef<HTMLElement>(null);
  const scenario = useScenario();
  const onScreen = useOnScreen(element);
  const { player, playing, setPlaying, nextLayout, job, threshold } = useScope(scenario, onScreen);
  const detection = useJob("detection", onScreen ? scenario : null);
  const scene = useStore(player.store, (state) => state.scene);
  // With no picture, the first note stands in its place.
  const notes = scene?.notes.slice(scene.plan ? 0 : 1) ?? [];

  const actions = (
    <>
      <Button small icon={Shuffle} data-repeats onClick={nextLayout}>
        New layout
      </Button>
      <IconButton
        small
        icon={playing ? Pause : Play}
        label={playing ? "Pause the scope" : "Play the scope"}
        onClick={() => setPlaying(!playing)}
      />
    </>
  );

  return (
    <Card
      ref={element}
      data-figure="scope"
      title="What does the radar see?"
      job={job}
      extras={[threshold, detection]}
      actions={actions}
    >
      <div data-stale={job.stale} className="flex flex-col gap-2">
        <ScopePicture player={player} />
        <div className="flex flex-wrap items-start justify-between gap-x-8 gap-y-3">
          <div className="flex min-w-0 flex-1 basis-72 flex-col gap-1.5">
            <Legend entries={SCOPE_KEY} />
            <Caption className="min-h-[3lh]">
              <Subscripts>{`${scenario.pulses > 2 ? WITH_SPEEDS : WITHOUT_SPEEDS} ${COUNT}`}</Subscripts>{" "}
              <span className="text-ink">{notes.join(" ")}</span>
            </Caption>
          </div>
          <Check player={player} detection={detection} />
        </div>
      </div>
    </Card>
  );
}
