import {
  cloneElement,
  useId,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from "react";
import { LazyBoundary } from "./error-boundary.tsx";

interface PopoverProps {
  /** The header button that opens it. */
  trigger: ReactElement<ComponentProps<"button">>;
  label: string;
  children: ReactNode;
}

/** A panel under the header. The browser closes it on Escape or a click outside, and keeps the focus order. */
export function Popover({ trigger, label, children }: PopoverProps) {
  const id = useId();
  const [open, setOpen] = useState(false);
  return (
    <>
      {cloneElement(trigger, { popoverTarget: id, "aria-haspopup": "dialog" })}
      <div
        id={id}
        popover="auto"
        role="dialog"
        aria-label={label}
        onBeforeToggle={({ target, currentTarget, newState }) => {
          if (target === currentTarget) setOpen(newState === "open");
        }}
        className="top-14 right-3 bottom-auto left-auto max-h-[calc(100dvh-4.5rem)] w-[min(25rem,calc(100vw-1.5rem))] flex-col gap-3 overflow-y-auto rounded-xl border border-line bg-surface p-4 text-ink shadow-xl shadow-black/15 open:flex"
      >
        {open && children}
      </div>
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
