import { clsx } from "clsx";
import { Check, CircleHelp, Dices, X } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { valueAt } from "../../../../core/math/spacing.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { Outcome } from "../../../../tasks/layout/outcome.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Card } from "../../../panels/card.tsx";
import { cornerRangeM, fittedZoomM, reachM } from "../../../panels/plan/frame.ts";
import { SceneMap } from "../../../panels/plan/scene-map.tsx";
import { finished, useExportable } from "../../../plot/export/use-exportable.ts";
import { drawAgain, useScenario, useSeed } from "../../../state/document-store.ts";
import { useGesture } from "../../../state/gesture-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { welcomesMotion } from "../../../ui/observers.ts";
import { ClutterDots, ShadedGround, type DrawnProps } from "./clutter-dots.tsx";
import { sceneKey, SceneLegend } from "./scene-legend.tsx";
import { TargetHandle } from "./target-handle.tsx";
import {
  describeDraw,
  describeScene,
  describeScnr,
  describeThinning,
  shadowNote,
} from "./wording.ts";

const GLIDE_MS = 280;

/** Fits the scenario at rest. During a drag it holds still, unless the target leaves the picture. */
function useZoom(scenario: Scenario): number {
  const dragging = useGesture((gesture) => gesture.dragging);
  const fittedM = fittedZoomM(scenario);
  const [heldM, setHeldM] = useState(fittedM);
  const zoomM = dragging && scenario.targetRangeM <= reachM(heldM) ? heldM : fittedM;
  if (zoomM !== heldM) setHeldM(zoomM);
  return zoomM;
}

/** Follows a zoom smoothly, so that the eye can keep track of the scatterers. */
function useGlide(zoomM: number): number {
  const [shownM, setShownM] = useState(zoomM);
  const latestM = useRef(zoomM);

  useEffect(() => {
    if (latestM.current === zoomM) return undefined;
    const path = { min: latestM.current, max: zoomM, scale: "log" } as const;
    const still = !welcomesMotion();
    const start = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const left = still ? 0 : Math.max(0, 1 - (performance.now() - start) / GLIDE_MS);
      latestM.current = valueAt(path, 1 - left ** 3);
      setShownM(latestM.current);
      if (left > 0) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [zoomM]);

  return shownM;
}

interface SceneFrameProps {
  drawn: DrawnProps | null | undefined;
  zoomM: number;
  children: ReactNode;
}

/** Holds the layers of the picture, and lets its card save it. */
function SceneFrame({ drawn, zoomM, children }: SceneFrameProps) {
  const saving = () => import("./saved-scene.tsx");
  useExportable(() => ({
    svg: async () => (await saving()).savedScene(finished(drawn), zoomM),
    table: async () => (await saving()).layoutTable(finished(drawn).layout),
  }));
  return <div className="relative overflow-hidden rounded-lg bg-page select-none">{children}</div>;
}

const SEEN = { word: "Seen", Icon: Check, ink: "text-target" };
const MISSED = { word: "Missed", Icon: X, ink: "text-error" };
const UNDECIDED = { word: "Undecided", Icon: CircleHelp, ink: "text-muted" };

/** This draw's verdict, in the corner of a positioned parent. */
function OutcomeBadge({ outcome, stale }: { outcome: Outcome; stale: boolean }) {
  const { seen } = outcome;
  const scnr = describeScnr(outcome);
  const shadow = shadowNote(outcome);
  const decided = seen ? SEEN : MISSED;
  const { word, Icon, ink } = seen === null ? UNDECIDED : decided;
  return (
    <p
      data-stale={stale}
      className="pointer-events-none absolute top-2 left-2 mr-2 flex min-h-7 flex-wrap items-center gap-x-2 rounded-lg border border-line bg-surface px-2 text-xs whitespace-nowrap"
    >
      <span className={clsx("flex items-center gap-1 font-semibold", ink)}>
        <Icon aria-hidden size={14} strokeWidth={2.5} />
        {word}
      </span>{" "}
      {scnr && (
        <span className="text-muted tabular-nums">
          <abbr title="Signal to clutter plus noise ratio" className="no-underline">
            SCNR
          </abbr>{" "}
          {scnr}
        </span>
      )}
      {shadow && (
        <span className="border-l border-line pl-2 font-medium tabular-nums"> {shadow}</span>
      )}
    </p>
  );
}

const DRAW_AGAIN = (
  <Button small icon={Dices} data-repeats onClick={drawAgain}>
    Draw again
  </Button>
);

/** Fig. 1: one draw of the clutter around the radar, with a target to drag through it. */
export function LiveScene() {
  const scenario = useScenario();
  const seed = useSeed();
  const zoomM = useZoom(scenario);
  const glidingM = useGlide(zoomM);
  const request = useMemo(
    () => ({ scenario, seed, extentM: cornerRangeM(zoomM) }),
    [scenario, seed, zoomM],
  );
  const { value: layout, answered, stale, busy, error, retry } = useJob("layout", request);
  const drawn = layout && answered && { layout, request: answered };
  const thinning = layout && describeThinning(layout.shown);

  return (
    <Card
      data-figure="1"
      tag="Fig. 1"
      title="One layout"
      actions={DRAW_AGAIN}
      job={{ busy, stale, error, retry }}
    >
      <SceneFrame drawn={drawn} zoomM={zoomM}>
        <SceneMap
          scenario={scenario}
          zoomM={glidingM}
          description={describeScene(scenario)}
          ground={drawn && <ShadedGround {...drawn} />}
        >
          {drawn && <ClutterDots {...drawn} />}
        </SceneMap>
        {layout && <OutcomeBadge outcome={layout.outcome} stale={stale} />}
        {thinning && (
          <p className="absolute bottom-2 left-2 rounded-md bg-surface px-2 py-0.5 text-[11px] text-muted">
            {thinning}
          </p>
        )}
        <TargetHandle scenario={scenario} zoomM={glidingM} />
      </SceneFrame>
      <SceneLegend entries={sceneKey(scenario)} />
      <Caption
        className={
          scenario.clutterWidthM > 0 ? "min-h-[5lh] sm:min-h-[4lh]" : "min-h-[4lh] sm:min-h-[3lh]"
        }
      >
        <span data-stale={stale} className="text-ink">
          {drawn && describeDraw(drawn.layout.outcome, drawn.request.scenario)}
        </span>{" "}
        Drag the target, or draw again: P<sub>DC</sub> is the share of draws in which it is seen.
      </Caption>
    </Card>
  );
}
