import { Dices } from "lucide-react";
import type { ReactNode } from "react";
import { changeSettings, useSetting } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";

/** Keeps a label readable where it crosses a line. */
export const HALO = "stroke-surface stroke-3 [paint-order:stroke] [stroke-linejoin:round]";

/** A line that says what a picture of random draws shows, with a button for new ones. */
export function DrawHeading({ children }: { children: ReactNode }) {
  const seed = useSetting("learn.seed");
  const drawAgain = () => changeSettings({ "learn.seed": (seed + 1) % Number.MAX_SAFE_INTEGER });
  return (
    <div className="flex items-center justify-between gap-3 text-[13px]">
      <p className="font-medium">{children}</p>
      <Button small icon={Dices} onClick={drawAgain}>
        Draw again
      </Button>
    </div>
  );
}
