import { useEffect, useRef, type RefObject } from "react";
import { useSeed } from "../../../state/document-store.ts";
import { Card } from "../../../panels/card.tsx";
import { Panels, Section } from "../../../ui/layout.tsx";
import { useOnScreen } from "../../../ui/observers.ts";
import { CoverageModel } from "../model-names.tsx";
import { HybridErrata } from "./errata.tsx";
import { FieldMaps } from "./field-maps.tsx";
import { HybridPanel } from "./hybrid-panel.tsx";
import {
  HYBRID_PANELS,
  MAPPED_PANEL,
  wantRuns,
  type HybridPanelId,
} from "../../../jobs/experiment-runs.ts";

const MAPPED_PANELS = [MAPPED_PANEL];

/** Asks for some panels' runs whenever an element is in sight. Returns whether it is. */
function useRunsInSight(element: RefObject<Element | null>, panelIds: readonly HybridPanelId[]) {
  const onScreen = useOnScreen(element);
  const seed = useSeed();
  useEffect(() => {
    if (onScreen) wantRuns(panelIds);
  }, [onScreen, seed, panelIds]);
  return onScreen;
}

/** The paper's wave experiment: Figs. 2 and 3. Each one's runs start when a reader gets near it. */
export function Experiment() {
  const figure2 = useRef<HTMLElement>(null);
  const figure3 = useRef<HTMLElement>(null);
  useRunsInSight(figure2, MAPPED_PANELS);
  const onScreen = useRunsInSight(figure3, HYBRID_PANELS);

  return (
    <div className="@container flex min-w-0 flex-col gap-4">
      <Section
        ref={figure2}
        id="figure-2"
        title="Fig. 2 · Waves among the scatterers"
        lead="Your browser solves Maxwell's equations for each scene, by finite differences in time (FDTD). These are the paper's scenes, so the sliders leave them alone."
      >
        <FieldMaps />
      </Section>
      <Section
        ref={figure3}
        id="figure-3"
        title="Fig. 3 · The formula against the simulation"
        lead={
          <>
            <CoverageModel /> gives the lines. Each dot is 10,000 random trials that take their path
            gain from the wave simulation: Fig. 2’s nine scenes for 3a, and nine more for 3b.
          </>
        }
      >
        <Panels className="grid gap-4 @2xl:grid-cols-2">
          {HYBRID_PANELS.map((id) => (
            <HybridPanel key={id} id={id} onScreen={onScreen} />
          ))}
        </Panels>
        <Card>
          <HybridErrata />
        </Card>
      </Section>
    </div>
  );
}
