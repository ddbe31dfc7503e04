import { clsx } from "clsx";
import {
  cloneElement,
  useEffect,
  useId,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from "react";
import { LazyBoundary } from "./error-boundary.tsx";

/** Safari on iOS 17 to 18.2 leaves a popover open after a tap outside it. */
function useCloseOnOutsideTap(panel: HTMLElement | null): void {
  useEffect(() => {
    if (!panel) return;
    const listening = new AbortController();
    const close = ({ target, pointerType }: PointerEvent) => {
      if (pointerType === "mouse" || !(target instanceof Element)) return;
      // Its own button closes it by itself, and would otherwise open it again.
      const isOwn =
        panel.contains(target) || target.closest(`[popovertarget="${panel.id}"], dialog`);
      if (!isOwn) panel.togglePopover(false);
    };
    document.addEventListener("pointerup", close, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [panel]);
}

interface PopoverPanelProps {
  /** The `popoverTarget` of its button. */
  id: string;
  label: string;
  className: string;
  onOpen?: (panel: HTMLElement) => void;
  /** Called only while it is open. */
  children: (panel: HTMLElement) => ReactNode;
}

/** Every menu's box. The browser closes it on Escape or a click outside, and keeps the focus order. */
export function PopoverPanel({ id, label, className, onOpen, children }: PopoverPanelProps) {
  const [openPanel, setOpenPanel] = useState<HTMLElement | null>(null);
  useCloseOnOutsideTap(openPanel);
  return (
    <div
      id={id}
      popover="auto"
      role="dialog"
      aria-label={label}
      onBeforeToggle={({ target, currentTarget, newState }) => {
        if (target !== currentTarget) return;
        if (newState === "open") onOpen?.(currentTarget);
        setOpenPanel(newState === "open" ? currentTarget : null);
      }}
      className={clsx(
        "hidden flex-col overflow-y-auto rounded-xl border border-line bg-surface text-ink shadow-xl shadow-black/15 open:flex",
        className,
      )}
    >
      {openPanel && children(openPanel)}
    </div>
  );
}

interface PopoverProps {
  /** The header button that opens it. */
  trigger: ReactElement<ComponentProps<"button">>;
  label: string;
  children: ReactNode;
}

/** A panel under the header. */
export function Popover({ trigger, label, children }: PopoverProps) {
  const id = useId();
  return (
    <>
      {cloneElement(trigger, { popoverTarget: id, "aria-haspopup": "dialog" })}
      <PopoverPanel
        id={id}
        label={label}
        className="top-14 right-3 bottom-auto left-auto max-h-[calc(100dvh-4.5rem)] w-[min(25rem,calc(100vw-1.5rem))] gap-3 p-4"
      >
        {() => children}
      </PopoverPanel>
    </>
  );
}

/** A popover whose content loads on first use. `heightClass` keeps its room until then. */
export function LazyPopover({
  heightClass,
  children,
  ...popover
}: PopoverProps & { heightClass: string }) {
  return (
    <Popover {...popover}>
      <LazyBoundary fallback={<div aria-busy className={heightClass} />}>{children}</LazyBoundary>
    </Popover>
  );
}

/** Closes the popover that an element is in. */
export function closePopoverAround(element: Element): void {
  element.closest<HTMLElement>("[popover]")?.hidePopover();
}
