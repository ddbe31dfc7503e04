import { Waves } from "lucide-react";
import { useEffect, useId, useState } from "react";
import { messageOf } from "../../../../core/errors.ts";
import { hasBeam } from "../../../../core/radar/antenna.ts";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import { areaOf } from "../../../../core/survey/survey.ts";
import { runTask } from "../../../jobs/task-policies.ts";
import { Card } from "../../../panels/card.tsx";
import { changeSettings, showView, useDocument } from "../../../state/document-store.ts";
import { dismissNotice, showNotice } from "../../../state/notice-store.ts";
import { editScene } from "../../../state/scene-edits.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Warnings } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { PlanInspector, PlanToolbar } from "../editor/controls.tsx";
import { useSiteRequest, type Site } from "../use-site.ts";
import { MapAlert } from "./map-alert.tsx";
import { useShare } from "./site-glance.tsx";
import { SiteLegend } from "./site-legend.tsx";
import { SitePlot } from "./site-plot.tsx";
import { useSiteMap } from "./use-site-map.ts";
import { formatShare, readingOf, requirementOf } from "./wording.ts";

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

const HINT =
  "Drag a radar, its knob or the window's edges. Ctrl with the wheel zooms. The window says what was surveyed.";

/** P_DC for a target at each place on the surveyed layout. */
export function SiteMapCard({ site }: { site: Site }) {
  const hintId = useId();
  const request = useSiteRequest(site);
  const { scenario } = request;
  const job = useSiteMap(request);
  const { drawn, stale, busy, error } = job;
  const share = error === undefined && areaOf(site.window) > 0 ? drawn?.map.share : null;
  useEffect(() => useShare.setState({ share, stale }), [share, stale]);

  return (
    <Card
      data-figure="site"
      job={job}
      title="Where is a target seen?"
      actions={<SendToWaves request={request} />}
    >
      <p className="-mt-1 -mb-2 flex items-baseline gap-2 text-muted">
        <span
          data-result="siteShare"
          data-value={share === undefined ? undefined : String(share)}
          data-stale={stale}
          aria-busy={busy}
          className="text-3xl font-semibold tracking-tight text-accent tabular-nums"
        >
          {formatShare(share)}
        </span>{" "}
        <span>
          <Subscripts>{`of the area meets ${requirementOf(scenario)}`}</Subscripts>
        </span>
      </p>
      <MapAlert request={request} />
      <PlanToolbar />
      <SitePlot request={request} drawn={drawn} stale={stale} describedBy={hintId} />
      <PlanInspector />
      <SiteLegend hasBeam={hasBeam(scenario)} />
      <Caption>
        <span className="text-ink">
          <Subscripts>{readingOf(scenario)}</Subscripts>
        </span>{" "}
        <span id={hintId}>{HINT}</span>
      </Caption>
      <Warnings warnings={drawn?.map.warnings} />
    </Card>
  );
}
