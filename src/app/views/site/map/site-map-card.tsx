import { Waves } from "lucide-react";
import { useEffect, useId, useState } from "react";
import { messageOf } from "../../../../core/errors.ts";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import { runTask } from "../../../jobs/task-policies.ts";
import { Card } from "../../../panels/card.tsx";
import { Legend } from "../../../plot/legend.tsx";
import { changeSettings, showView, useDocument } from "../../../state/document-store.ts";
import { dismissNotice, showNotice } from "../../../state/notice-store.ts";
import { usePlan } from "../../../state/plan.ts";
import { editScene } from "../../../state/scene-edits.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Notice, Warnings } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { PlanInspector, PlanToolbar } from "../editor/controls.tsx";
import { PictureControls } from "../floor-plan/picture-controls.tsx";
import { PlanOutputs } from "../plan-outputs.tsx";
import { useSiteRequest, type Site } from "../use-site.ts";
import { MapAlert } from "./map-alert.tsx";
import { MapHeadline } from "./map-headline.tsx";
import { useShare } from "./site-glance.tsx";
import { siteKey } from "./site-legend.tsx";
import { SitePlot } from "./site-plot.tsx";
import { useSiteMap } from "./use-site-map.ts";
import { LEFT_OUT, listLimits, readingOf } from "./wording.ts";

const topic = "site-scene";

/** The notice is about one survey's scene, so it goes with the view or the survey. */
function dismissOnLeaving(): void {
  const stop = useDocument.subscribe((now, before) => {
    if (now.view === before.view && now.survey === before.survey) return;
    dismissNotice(topic);
    stop();
  });
}

async function send(request: SiteRequest): Promise<void> {
  try {
    const { scene, note } = await runTask("siteScene", request);
    editScene(scene);
    changeSettings({ "waves.mode": "lab" });
    showView("waves");
    const title = "The radar's surroundings are now the scene. Undo brings back the last one.";
    showNotice({ topic, tone: "info", title, details: [note] });
  } catch (error) {
    const title = "The surroundings could not be made into a scene.";
    showNotice({ topic, tone: "error", title, details: [messageOf(error)] });
  }
  dismissOnLeaving();
}

/** Opens the radar's surroundings in the wave lab. */
function SendToWaves({ request }: { request: SiteRequest }) {
  const [sending, setSending] = useState(false);

  function onClick(): void {
    setSending(true);
    void send(request).finally(() => setSending(false));
  }

  return (
    <Button
      small
      icon={Waves}
      title="Open the radar's surroundings as a scene in the wave lab"
      disabled={sending}
      onClick={onClick}
    >
      Send to Waves
    </Button>
  );
}

const HINTS = {
  window:
    "Drag a radar, its knob or the window's edges. Ctrl with the wheel zooms. The window says what was surveyed.",
  plan: "Point at a place to see what limits it. Unsurveyed ground counts as empty. Ctrl with the wheel zooms.",
};

/** The scenario's metric for a target at each place, from all the radars. */
export function SiteMapCard({ site }: { site: Site }) {
  const hintId = useId();
  const request = useSiteRequest(site);
  const { scenario } = request;
  const job = useSiteMap(request);
  const { drawn, subject, problems, stale, busy, error } = job;
  const { radars, zone } = usePlan();
  const map = drawn?.request.subject === subject ? drawn.map : undefined;
  const share = error === undefined ? map?.share : null;
  const gapM = error === undefined ? map?.longestGapM : null;
  const limits = map?.blindSpots?.limits ?? [];
  useEffect(
    () => useShare.setState({ subject, share, gapM, stale }),
    [subject, share, gapM, stale],
  );

  return (
    <Card
      data-figure="site"
      job={job}
      title="Where is a target seen?"
      actions={radars.length > 0 && <SendToWaves request={request} />}
    >
      <MapHeadline {...{ subject, share, gapM, stale, busy, scenario }} />
      {subject === "window" && radars.length > 0 ? (
        <MapAlert request={request} />
      ) : (
        <p data-blind-spots data-stale={stale} className="h-5 truncate text-[13px] text-muted">
          {radars.length === 0
            ? "There is no radar yet."
            : limits.length > 0 && `Blind by ${listLimits(limits)}`}
        </p>
      )}
      <PlanToolbar />
      <SitePlot request={request} drawn={drawn} stale={stale} describedBy={hintId} />
      <PlanInspector />
      <div className="flex flex-wrap items-start justify-between gap-1.5">
        <PictureControls />
        <PlanOutputs survey={site.survey} />
      </div>
      {problems[0] && <Notice tone="error">{problems[0]}</Notice>}
      <Legend entries={drawn && siteKey(drawn)} className="min-h-5 gap-x-3" />
      <Caption>
        <span className="text-ink">
          <Subscripts>
            {subject === "window" ? readingOf(scenario) : "Stripes mark the blind spots."}
          </Subscripts>
        </span>{" "}
        <span id={hintId}>{HINTS[subject === "window" ? "window" : "plan"]}</span>
      </Caption>
      {(zone !== null || radars.length > 1) && <Caption>{LEFT_OUT}</Caption>}
      <Warnings warnings={drawn?.map.warnings} />
    </Card>
  );
}
