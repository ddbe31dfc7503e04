import { useMemo, useRef, useState } from "react";
import { SETTINGS } from "../../../core/document/settings/index.ts";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { SettingControl } from "../../controls/setting-control.tsx";
import { changeSettings, useSetting } from "../../state/document-store.ts";
import { useTheme } from "../../state/theme-store.ts";
import { Card } from "../../ui/card.tsx";
import { Segmented } from "../../ui/choice.tsx";
import { LevelColourBar, WaveColourBar } from "../../ui/field/colour-bar.tsx";
import { Failure } from "../../ui/notice.tsx";
import { useOnScreen } from "../../ui/use-on-screen.ts";
import { FieldOverlay } from "./field-overlay.tsx";
import { Transport } from "./transport.tsx";
import { useLiveField } from "./use-live-field.ts";

function welcomesMotion(): boolean {
  return !matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export function FieldCard({ scene }: { scene: Scene | undefined }) {
  const display = useSetting("waves.display");
  const speed = useSetting("waves.speed");
  const theme = useTheme((state) => state.theme);
  const [playing, setPlaying] = useState(welcomesMotion);

  const holder = useRef<HTMLDivElement>(null);
  const onScreen = useOnScreen(holder);
  const playback = useMemo(
    () => ({ playing: playing && onScreen, speed, display, theme }),
    [playing, onScreen, speed, display, theme],
  );
  const live = useLiveField(holder, scene, playback);

  const displayChoice = (
    <div data-parameter="waves.display">
      <Segmented
        name="waves.display"
        label={SETTINGS["waves.display"].label}
        options={SETTINGS["waves.display"].options}
        value={display}
        onChange={(chosen) => changeSettings({ "waves.display": chosen })}
      />
    </div>
  );

  return (
    <Card title="The live field" actions={displayChoice}>
      <div
        aria-busy={live.error === undefined && (!scene || live.shown !== scene)}
        className="relative mx-auto aspect-square w-full overflow-hidden rounded-lg bg-sunken ring-1 ring-line contain-strict max-xl:max-w-[max(20rem,100dvh-18rem)]"
      >
        <div
          ref={holder}
          role="img"
          aria-label="The electric field, spreading from a source in the middle and scattering off the clutter"
          className="absolute inset-0"
        />
        {scene && live.error === undefined && <FieldOverlay scene={scene} />}
        <div className="absolute inset-x-4 top-4">
          <Failure error={live.error} retry={live.retry} />
        </div>
      </div>
      <Transport
        playing={playing}
        timeS={live.timeS}
        onPlayingChange={setPlaying}
        onStep={live.step}
        onRestart={live.restart}
      />
      <div className="grid items-center gap-x-8 gap-y-3 sm:grid-cols-[1fr_12rem]">
        {display === "field" ? <WaveColourBar theme={theme} /> : <LevelColourBar />}
        <SettingControl name="waves.speed" />
      </div>
    </Card>
  );
}
