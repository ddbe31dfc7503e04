import { FolderOpen } from "lucide-react";
import { lazy, Suspense } from "react";
import { Button } from "../../ui/button.tsx";
import { ErrorBoundary } from "../../ui/error-boundary.tsx";
import { Popover } from "../../ui/popover.tsx";

const ScenariosPanel = lazy(() => import("./scenarios-panel.tsx"));

export function ScenariosButton() {
  const trigger = (
    <Button icon={FolderOpen} title="Save, open or print a scenario" className="max-lg:px-0">
      <span className="max-lg:sr-only">My scenarios</span>
    </Button>
  );
  return (
    <Popover label="My scenarios" trigger={trigger}>
      <ErrorBoundary onRetry={() => location.reload()}>
        <Suspense fallback={<div aria-busy className="h-64" />}>
          <ScenariosPanel />
        </Suspense>
      </ErrorBoundary>
    </Popover>
  );
}
