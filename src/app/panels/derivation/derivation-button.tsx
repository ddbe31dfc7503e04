import { clsx } from "clsx";
import { SquareFunction } from "lucide-react";
import { lazy, memo, useId, useRef } from "react";
import { createPortal } from "react-dom";
import { create } from "zustand";
import { LazyBoundary } from "../../ui/error-boundary.tsx";
import type { Subject } from "./use-subject.ts";
import { DerivationFrame } from "./derivation-frame.tsx";

// KaTeX and its fonts come with it, when a derivation is first opened.
const DerivationSteps = lazy(() => import("./derivation-steps.tsx"));

/** The id of the button whose derivation is open. There is room for one. */
const useOpened = create<string | null>(() => null);

const ICON = <SquareFunction aria-hidden size={15} />;

interface DerivationButtonProps extends Subject {
  /** The result in words, for a screen reader. */
  name: string;
  /** Spells out what the icon does. */
  labelled?: boolean;
}

/** Opens a result's derivation. While closed it follows nothing, so a slider step passes it by. */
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
