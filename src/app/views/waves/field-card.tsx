import { clsx } from "clsx";
import { useMemo, useRef, useState, type Ref } from "react";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import type { Snapshot } from "../../jobs/live-field-player.ts";
import { Card } from "../../panels/card.tsx";
import { SettingControl, SettingSegments } from "../../panels/controls/setting-control.tsx";
import { useExportable } from "../../plot/export/use-exportable.ts";
import { scaleOf } from "../../plot/field/colour-scales.ts";
import { ColourBar } from "../../plot/map/colour-bar.tsx";
import type { Look } from "../../render/live-painter.ts";
import { useSetting } from "../../state/document-store.ts";
import { useTheme } from "../../state/theme-store.ts";
import { useOnScreen, welcomesMotion } from "../../ui/observers.ts";
import { Failure, Notice } from "../../ui/notice.tsx";
import { Toolbar } from "./editor/controls.tsx";
import { FieldOverlay } from "./field-overlay.tsx";
import { useLive } from "./pulse/live-store.ts";
import { Transport } from "./transport.tsx";
import { useLiveField } from "./use-live-field.ts";

interface FieldPictureProps {
  /** The element that is given the worker's canvas. */
  ref: Ref<HTMLDivElement>;
  scene: Scene | undefined;
  look: Look;
  pulsed: boolean;
  hidden: boolean;
  snapshot: () => Promise<Snapshot | undefined> | undefined;
}

function describeField(scene: Scene | undefined, { display, part }: Look, pulsed: boolean): string {
  const what = `The ${display === "magnitude" ? "magnitude of the " : ""}${part} electric field`;
  if (!scene) return what;
  const { carrierHz, sizeM, scatterers, walls } = scene;
  const wave = `${pulsed ? "a pulse" : "a continuous wave"} at ${formatQuantity(carrierHz, "Hz")}`;
  const count = scatterers.length + walls.length;
  const meets =
    count === 0 ? "meets nothing" : `scatters off ${count} ${count === 1 ? "body" : "bodies"}`;
  return `${what}, as ${wave} spreads from the middle of a square ${formatQuantity(sizeM, "m")} across and ${meets}.`;
}

/** Where the live field is painted. It says what it shows, and lets its card save it. */
function FieldPicture({ ref, scene, look, pulsed, hidden, snapshot }: FieldPictureProps) {
  const description = describeField(scene, look, pulsed);
  useExportable(() => ({
    live: true,
    async png() {
      const [moment, { savedField }] = await Promise.all([snapshot(), import("./saved-field.tsx")]);
      if (!moment) throw new Error("There is no field to save yet.");
      return savedField(moment, description);
    },
  }));
  return (
    <div
      ref={ref}
      role="img"
      aria-label={description}
      className={clsx("absolute inset-0", hidden && "invisible")}
    />
  );
}

export function FieldCard({
  scene,
  sceneFailed,
}: {
  scene: Scene | undefined;
  sceneFailed: boolean;
}) {
  const pulsed = useSetting("waves.source") === "pulse";
  const part = useSetting("waves.part");
  const display = useSetting("waves.display");
  const speed = useSetting("waves.speed");
  const theme = useTheme((state) => state.theme);
  const [playing, setPlaying] = useState(welcomesMotion);

  const holder = useRef<HTMLDivElement>(null);
  // A pulse ends by itself, and its profile may be watched with the field scrolled away.
  const watched = useOnScreen(holder) || pulsed;
  const playback = useMemo(
    () => ({ playing: playing && watched, speed, display, part, theme }),
    [playing, watched, speed, display, part, theme],
  );
  const subtracts = pulsed || part === "scattered";
  const setup = useMemo(() => scene && { scene, pulsed, subtracts }, [scene, pulsed, subtracts]);
  const live = useLiveField(holder, setup, playback);
  const behind = useLive((state) => !setup || state.setup !== setup || state.catchingUp);
  const problem = useLive((state) => state.problem);
  const heardOut = useLive((state) => state.readings?.complete === true);
  const ended = pulsed && playing && heardOut && !behind;

  function pauseAndStep(): void {
    setPlaying(false);
    live.step();
  }

  return (
    <Card
      title="The live field"
      actions={<SettingSegments name="waves.display" />}
      className="gap-2! py-3!"
    >
      {scene && <Toolbar scene={scene} />}
      <div className="grid gap-2">
        <div
          aria-busy={live.error === undefined && !sceneFailed && behind}
          className="relative mx-auto aspect-square w-full max-w-[max(20rem,100dvh-20rem)] overflow-hidden rounded-lg bg-sunken ring-1 ring-line contain-strict"
        >
          <FieldPicture
            ref={holder}
            {...{ scene, pulsed }}
            look={playback}
            hidden={problem !== undefined}
            snapshot={live.snapshot}
          />
          {scene && live.error === undefined && <FieldOverlay scene={scene} />}
          <div
            className={clsx(
              "absolute inset-x-4 top-4",
              live.error === undefined && "pointer-events-none",
            )}
          >
            <Failure error={live.error} retry={live.retry} />
            {problem !== undefined && <Notice tone="error">{problem}</Notice>}
          </div>
        </div>
        <Transport
          playing={playing && !ended}
          pulsed={pulsed}
          onPlayingChange={ended ? live.restart : setPlaying}
          onStep={pauseAndStep}
          onRestart={live.restart}
        />
        <div className="grid items-center gap-x-8 gap-y-3 sm:grid-cols-[1fr_12rem]">
          <ColourBar scale={scaleOf(playback)} />
          <SettingControl name="waves.speed" />
        </div>
      </div>
    </Card>
  );
}
