import { Dices } from "lucide-react";
import { useMemo } from "react";
import { isTapered } from "../../../../core/radar/antenna.ts";
import { useFormula } from "../../../jobs/use-job.ts";
import { drawAgain, useScenario, useSeed } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/caption.tsx";
import { Card } from "../../../panels/card.tsx";
import { Failure } from "../../../ui/notice.tsx";
import { ClutterDots } from "./clutter-dots.tsx";
import { cornerRangeM } from "../../../panels/plan/frame.ts";
import { OutcomeBadge } from "./outcome-badge.tsx";
import { SceneFrame } from "./scene-frame.tsx";
import { SceneLegend } from "./scene-legend.tsx";
import { SceneMap } from "../../../panels/plan/scene-map.tsx";
import { TargetHandle } from "./target-handle.tsx";
import { useGlide, useZoom } from "./use-zoom.ts";
import { clusterNote, describeDraw, describeScene, describeThinning } from "./wording.ts";

const DRAW_AGAIN = (
  <Button small icon={Dices} onClick={drawAgain}>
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
  const { value: layout, answered, stale, busy, error, retry } = useFormula("layout", request);
  const drawn = layout && answered && { layout, request: answered };
  const weighted = isTapered(scenario) || scenario.cellModel !== "narrow";
  const thinning = layout && describeThinning(layout.shown);

  return (
    <Card data-figure="1" tag="Fig. 1" title="One layout" actions={DRAW_AGAIN} aria-busy={busy}>
      <SceneFrame drawn={drawn} zoomM={zoomM}>
        <SceneMap scenario={scenario} zoomM={glidingM} description={describeScene(scenario)}>
          {drawn && <ClutterDots {...drawn} zoomM={glidingM} />}
        </SceneMap>
        {layout && <OutcomeBadge outcome={layout.outcome} stale={stale} />}
        {thinning && (
          <p className="absolute bottom-2 left-2 rounded-md bg-surface px-2 py-0.5 text-[11px] text-muted">
            {thinning}
          </p>
        )}
        <TargetHandle scenario={scenario} zoomM={glidingM} />
      </SceneFrame>
      <SceneLegend
        beam={scenario.antenna !== "isotropic"}
        weighted={weighted}
        clusters={clusterNote(scenario)}
      />
      <Caption className="min-h-[4lh] sm:min-h-[3lh]">
        <span data-stale={stale} className="text-ink">
          {drawn && describeDraw(drawn.layout.outcome, drawn.request.scenario)}
        </span>{" "}
        Drag the target, or draw again: P<sub>DC</sub> is the share of draws in which it is seen.
      </Caption>
      <Failure error={error} retry={retry} />
    </Card>
  );
}
