import { Share2 } from "lucide-react";
import { lazy, Suspense } from "react";
import { Button } from "../../ui/button.tsx";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import { Popover } from "../../ui/popover.tsx";

const SharePanel = lazy(() => import("./share-panel.tsx"));

export function ShareButton() {
  const trigger = (
    <Button look="primary" icon={Share2}>
      <span className="max-sm:sr-only">Share</span>
    </Button>
  );
  return (
    <Popover label="Share" trigger={trigger}>
      <ErrorBoundary onRetry={() => location.reload()}>
        <Suspense fallback={<div aria-busy className="h-96" />}>
          <SharePanel />
        </Suspense>
      </ErrorBoundary>
    </Popover>
  );
}
