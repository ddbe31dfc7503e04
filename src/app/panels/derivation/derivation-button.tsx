import { clsx } from "clsx";
import { SquareFunction, X } from "lucide-react";
import { lazy, memo, useEffect, useId, useRef, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { create } from "zustand";
import { IconButton } from "../../ui/button.tsx";
import { LazyBoundary } from "../../ui/error-boundary.tsx";
import type { Subject } from "./derivation-steps.tsx";

/** A non-modal dialog, placed clear of the sliders. */
function DerivationFrame({ onClose, children }: { onClose: () => void; children: ReactNode }) {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.focus(), []);

  useEffect(() => {
    function closeOnEscape({ key, target }: KeyboardEvent): void {
      // In a text box or another dialog, Escape has a meaning already.
      const isTaken = (target as Element).closest("input:not([type]), [popover], dialog");
      if (key === "Escape" && !isTaken) onClose();
    }
    document.addEventListener("keydown", closeOnEscape);
    return () => document.removeEventListener("keydown", closeOnEscape);
  }, [onClose]);

  return (
    <div
      ref={frame}
      role="dialog"
      aria-label="The working"
      tabIndex={-1}
      className={[
        "fixed top-16 right-2 z-30 flex max-h-[calc(100dvh-8.25rem)] w-[min(31rem,calc(100vw-1rem))] flex-col gap-3 overflow-y-auto overscroll-contain lg:top-19 lg:right-5 print:hidden",
        "rounded-xl border border-line-strong bg-surface p-4 shadow-2xl shadow-black/25 outline-none",
        "max-lg:top-2 max-lg:max-h-[calc(100dvh-4.5rem)] max-lg:[body:has(aside>div>[aria-expanded=true])_&]:max-h-[calc(58dvh-4.5rem)]",
      ].join(" ")}
    >
      <IconButton
        small
        look="quiet"
        icon={X}
        label="Close the working"
        onClick={onClose}
        className="absolute top-3 right-3"
      />
      {children}
    </div>
  );
}

// KaTeX and its fonts come with it, when a derivation is first opened.
const DerivationSteps = lazy(() => import("./derivation-steps.tsx"));

/** The id of the button whose derivation is open. Only one is open at a time. */
const useOpened = create<string | null>(() => null);

const ICON = <SquareFunction aria-hidden size={15} />;

interface DerivationButtonProps extends Subject {
  /** The result in words, for a screen reader. */
  name: string;
  /** Shows a label beside the icon. */
  labelled?: boolean;
}

/** Opens a result's derivation. While closed it does not subscribe to the scenario. */
export const DerivationButton = memo(function DerivationButton(props: DerivationButtonProps) {
  const { name, labelled, ...subject } = props;
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const open = useOpened((opened) => opened === id);

  function close(): void {
    useOpened.setState(null);
    button.current?.focus();
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        title={labelled ? undefined : "Show the working"}
        aria-label={`Show the working for ${name}`}
        aria-haspopup="dialog"
        aria-expanded={open}
        data-working={subject.of}
        onClick={() => useOpened.setState(open ? null : id)}
        className={clsx(
          "relative -my-1 inline-flex h-6 min-w-6 shrink-0 items-center justify-center gap-1 rounded-md align-middle text-xs font-medium whitespace-nowrap",
          "hover:bg-accent-soft hover:text-accent aria-expanded:bg-accent-soft aria-expanded:text-accent",
          "pointer-coarse:before:absolute pointer-coarse:before:-inset-1.5",
          labelled ? "-mx-0.5 px-0.5 text-accent" : "text-muted",
        )}
      >
        {ICON}
        {labelled && "Show the working"}
      </button>
      {open &&
        createPortal(
          <DerivationFrame onClose={close}>
            <LazyBoundary fallback={<div aria-busy className="h-40" />}>
              <DerivationSteps {...subject} />
            </LazyBoundary>
          </DerivationFrame>,
          document.body,
        )}
    </>
  );
});
