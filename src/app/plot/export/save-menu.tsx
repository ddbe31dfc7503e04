import { Download } from "lucide-react";
import { lazy, memo, useId, useRef } from "react";
import { useStore } from "zustand";
import { Button } from "../../ui/button.tsx";
import { LazyBoundary } from "../../ui/error-boundary.tsx";
import { PopoverPanel } from "../../ui/popover.tsx";
import type { Pictures } from "./use-exportable.ts";

const SaveChoices = lazy(async () => ({
  default: (await import("./save-choices.tsx")).SaveChoices,
}));

const MENU_PX = { width: 240, usualHeight: 220, gap: 4 };

/** Under its button, or over it near the foot of the window. */
function placeBeside(menu: HTMLElement, button: HTMLElement): void {
  const { top, right, bottom } = button.getBoundingClientRect();
  const { width, usualHeight, gap } = MENU_PX;
  const below = innerHeight - bottom;
  const opensDown = below > usualHeight || below > top;
  Object.assign(menu.style, {
    width: `${width}px`,
    maxHeight: `${(opensDown ? below : top) - 2 * gap}px`,
    left: `${Math.max(gap, right - width)}px`,
    top: opensDown ? `${bottom + gap}px` : "auto",
    bottom: opensDown ? "auto" : `${innerHeight - top + gap}px`,
  });
}

/** A card's way to save its pictures. It shows nothing while the card has none. */
export const SaveMenu = memo(function SaveMenu({
  store,
  title,
}: {
  store: Pictures;
  title: string;
}) {
  const pictures = useStore(store, (state) => state.pictures);
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  if (pictures.length === 0) return null;

  return (
    <>
      <Button
        ref={button}
        small
        look="quiet"
        icon={Download}
        aria-label="Save"
        title="Save this figure, or show its data"
        aria-haspopup="dialog"
        popoverTarget={id}
        className="-mr-1.5 print:hidden"
      />
      <PopoverPanel
        id={id}
        label="Save this figure"
        onOpen={(menu) => button.current && placeBeside(menu, button.current)}
        className="right-auto gap-1 p-1.5 text-sm"
      >
        {(menu) => (
          <LazyBoundary fallback={<div className="h-36" />}>
            <SaveChoices pictures={pictures} menu={menu} cardTitle={title} />
          </LazyBoundary>
        )}
      </PopoverPanel>
    </>
  );
});
