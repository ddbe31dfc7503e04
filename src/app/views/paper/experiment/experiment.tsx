import { useEffect, useRef } from "react";
import { useSeed } from "../../../state/document-store.ts";
import { Card } from "../../../ui/card.tsx";
import { Section } from "../../../ui/section.tsx";
import { useOnScreen } from "../../../ui/use-on-screen.ts";
import { HybridErrata } from "./errata.tsx";
import { FieldMaps } from "./field-maps.tsx";
import { HybridPanel } from "./hybrid-panel.tsx";
import { HYBRID_PANELS, solveMissingRuns } from "./runs-store.ts";

/** The paper's wave experiment: Figs. 2 and 3. Its runs start when a reader first gets near. */
export function Experiment() {
  const frame = useRef<HTMLDivElement>(null);
  const onScreen = useOnScreen(frame);
  const seed = useSeed();

  useEffect(() => {
    if (onScreen) solveMissingRuns();
  }, [onScreen, seed]);

  return (
    <div ref={frame} className="@container flex min-w-0 flex-col gap-4">
      <Section
        id="figure-2"
        title="Fig. 2 · Waves among the scatterers"
        lead="Your browser solves Maxwell's equations for each scene, by finite differences in time (FDTD). These are the paper's scenes, so the sliders leave them alone."
      >
        <FieldMaps />
      </Section>
      <Section
        id="figure-3"
        title="Fig. 3 · The formula against the simulation"
        lead="The lines are Theorem 1. Each dot is 10,000 random trials that take their path gain from the wave simulation: Fig. 2's nine scenes for 3a, and nine more for 3b."
      >
        <div className="grid gap-4 @2xl:grid-cols-2">
          {HYBRID_PANELS.map((id) => (
            <HybridPanel key={id} id={id} onScreen={onScreen} />
          ))}
        </div>
        <Card>
          <HybridErrata />
        </Card>
      </Section>
    </div>
  );
}
