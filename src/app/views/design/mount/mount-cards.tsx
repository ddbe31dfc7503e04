import { useMemo } from "react";
import { toDigits } from "../../../../core/math/spacing.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { aimedTiltDeg } from "../../../../core/radar/mount.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { Panel } from "../../../../core/studies/figures/types.ts";
import { Card } from "../../../panels/card.tsx";
import { FigureCard } from "../../../panels/figure-card.tsx";
import { useHighestMountM } from "../../../panels/side-view/frame.ts";
import { SideView } from "../../../panels/side-view/side-view.tsx";
import { describeBlocking } from "../../../panels/side-view/wording.ts";
import { changeScenario, useScenario } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";

const FURNITURE = { clutterWidthM: 0.5, clutterHeightM: 1.4 };

/** A beam this near the target, in degrees, is aimed at it. */
const AIMED_DEG = 0.05;

/** The metric against the radar's height. */
export function useMountPanel(id: string, scenario: Scenario): Panel {
  const { metric } = scenario;
  const max = useHighestMountM(scenario);
  return useMemo(() => {
    const xSpan = { min: 0, max, scale: "linear" } as const;
    return { id, x: "radarHeightM", xSpan, y: metric, yScale: "linear" };
  }, [id, max, metric]);
}

/** What stays as it is along the curve. */
export function describeMountCurve(scenario: Scenario): string {
  const { targetRangeM, elevationBeamwidthDeg, tiltDeg } = scenario;
  const tilt =
    elevationBeamwidthDeg === null
      ? "With no elevation beamwidth, tilt plays no part."
      : `The tilt stays at ${formatQuantity(tiltDeg, "°")}: it does not follow the target.`;
  return `Along the curve the slant range stays at ${formatQuantity(targetRangeM, "m")}. ${tilt}`;
}

export function MountCard() {
  const scenario = useScenario();
  return (
    <FigureCard
      panel={useMountPanel("mount", scenario)}
      axes="design.axes"
      title="How high should it be?"
      showRequirement
      chartClassName="min-h-64 grow"
    >
      <Caption className="min-h-[2lh]">
        {describeMountCurve(scenario)} A click on the chart sets the height.
      </Caption>
    </FigureCard>
  );
}

function Offers({ scenario }: { scenario: Scenario }) {
  const { clutterDensityPerM2, clutterWidthM, elevationBeamwidthDeg } = scenario;
  const tiltDeg = toDigits(aimedTiltDeg(scenario), 4);
  const isAimed = Math.abs(tiltDeg - scenario.tiltDeg) < AIMED_DEG;
  return (
    <>
      {clutterWidthM === 0 && clutterDensityPerM2 > 0 && (
        <Button small onClick={() => changeScenario(FURNITURE)}>
          Size the clutter as furniture
        </Button>
      )}
      {elevationBeamwidthDeg !== null && (
        <Button small disabled={isAimed} onClick={() => changeScenario({ tiltDeg })}>
          Aim at the target
        </Button>
      )}
    </>
  );
}

export function SideViewCard() {
  const scenario = useScenario();
  return (
    <Card data-figure="side-view" title="From the side" actions={<Offers scenario={scenario} />}>
      <SideView scenario={scenario} onMount={(radarHeightM) => changeScenario({ radarHeightM })} />
      <Caption className="min-h-[2lh]">
        {describeBlocking(scenario)} Drag the radar up or down.
      </Caption>
    </Card>
  );
}
