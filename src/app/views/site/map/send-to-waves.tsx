import { Waves } from "lucide-react";
import { useState } from "react";
import { messageOf } from "../../../../core/errors.ts";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import { runTask } from "../../../jobs/task-policies.ts";
import { changeSettings, showView } from "../../../state/document-store.ts";
import { showNotice } from "../../../state/notice-store.ts";
import { editScene } from "../../../state/scene-edits.ts";
import { Button } from "../../../ui/button.tsx";

const topic = "site-scene";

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
}

/** Opens the radar's surroundings in the wave lab. */
export function SendToWaves({ request }: { request: SiteRequest }) {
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
