import { ViewLayout } from "../../shell/view-layout.tsx";
import { Failure } from "../../ui/notice.tsx";
import { Readout } from "../../ui/readout.tsx";
import { FieldCard } from "./field-card.tsx";
import { NotesCard } from "./notes-card.tsx";
import { PathGainCard } from "./path-gain-card.tsx";
import { useScene } from "./use-scene.ts";
import { useSettledField } from "./use-settled-field.ts";
import { WavesRail } from "./waves-rail.tsx";

export function LabView() {
  const scene = useScene();
  const settled = useSettledField(scene);
  const glance = (
    <p className="text-muted">
      Fitted exponent q{" "}
      <Readout
        value={settled.value?.exponent}
        unit="number"
        job={settled}
        className="ml-1 text-lg font-semibold text-ink"
      />
    </p>
  );

  return (
    <ViewLayout rail={<WavesRail scene={scene.value} />} glance={glance}>
      <Failure error={scene.error} retry={scene.retry} />
      {/* The field's column is as wide as lets the picture and its controls fit the window's height. */}
      <div className="grid items-start gap-4 xl:grid-cols-[minmax(33rem,calc(100dvh-16rem))_minmax(22rem,1fr)]">
        <FieldCard scene={scene.value} />
        <div className="flex min-w-0 flex-col gap-4">
          <PathGainCard settled={settled} />
          <NotesCard scene={scene.value} settled={settled} />
        </div>
      </div>
    </ViewLayout>
  );
}
