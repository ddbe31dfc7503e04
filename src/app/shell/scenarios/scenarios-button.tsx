import { FolderOpen } from "lucide-react";
import { lazy } from "react";
import { Button } from "../../ui/button.tsx";
import { LazyPopover } from "../../ui/popover.tsx";

const ScenariosPanel = lazy(() => import("./scenarios-panel.tsx"));

export function ScenariosButton() {
  const trigger = (
    <Button icon={FolderOpen} title="Save, open or print a scenario" className="max-lg:px-0">
      <span className="max-lg:sr-only">My scenarios</span>
    </Button>
  );
  return (
    <LazyPopover label="My scenarios" trigger={trigger} heightClass="h-64">
      <ScenariosPanel />
    </LazyPopover>
  );
}
