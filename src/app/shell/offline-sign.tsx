import { Check, X } from "lucide-react";
import { useState } from "react";
import { Button, IconButton } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { switchToNewRelease, useOffline } from "./offline.ts";

function NewRelease() {
  const [dismissed, setDismissed] = useState(false);
  if (dismissed) return null;
  const actions = (
    <>
      <Button small onClick={switchToNewRelease}>
        Switch to it
      </Button>
      <IconButton small look="quiet" icon={X} label="Not now" onClick={() => setDismissed(true)} />
    </>
  );
  return (
    <div className="fixed top-24 right-3 z-40 ml-3 rounded-lg shadow-lg ring-1 ring-line md:top-16 print:hidden">
      <Notice tone="info" action={actions}>
        A new version is ready. Your settings carry over.
      </Notice>
    </div>
  );
}

/** Goes just before the page's name, and takes no room, so nothing moves when it appears. */
export function OfflineSign() {
  const status = useOffline((offline) => offline.status);
  return (
    <div data-offline={status} className="relative h-13">
      {status !== "unknown" && (
        <p
          title="This browser has stored the whole page, so it opens and works without a network."
          className="absolute bottom-0.5 left-8.5 flex items-center gap-0.5 text-[11px] leading-3.5 whitespace-nowrap text-muted max-[22rem]:left-0 md:max-[52rem]:left-7 xl:bottom-4.5 xl:left-37 print:hidden"
        >
          <Check aria-hidden size={12} />
          <span className="md:max-[52rem]:sr-only">Ready offline</span>
        </p>
      )}
      {status === "outdated" && <NewRelease />}
    </div>
  );
}
