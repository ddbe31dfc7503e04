import { Share2 } from "lucide-react";
import { lazy } from "react";
import { Button } from "../../ui/button.tsx";
import { LazyPopover } from "../../ui/popover.tsx";

const SharePanel = lazy(() => import("./share-panel.tsx"));

export function ShareButton() {
  const trigger = (
    <Button look="primary" icon={Share2}>
      <span className="max-sm:sr-only">Share</span>
    </Button>
  );
  return (
    <LazyPopover label="Share" trigger={trigger} heightClass="h-96">
      <SharePanel />
    </LazyPopover>
  );
}
