import { clsx } from "clsx";
import { ChevronDown, SlidersHorizontal } from "lucide-react";
import { memo, useEffect, useId, useRef, useState, type ReactNode, type RefObject } from "react";
import { Button } from "../ui/button.tsx";
import { ErrorBoundary } from "../ui/error-boundary.tsx";
import { isolated } from "../ui/layout.tsx";
import { Subscripts } from "../ui/subscripts.tsx";
import { PageNotices } from "./page-notices.tsx";

const HINT =
  "Drag a slider, or type a value with its unit: 2.4\u00a0GHz, 1\u00a0W, 3\u00a0dB, 800/ha.";

/** The `data-help` sentence of the control that was last pointed at or focused. */
const RailHelp = memo(function RailHelp({ controls }: { controls: RefObject<HTMLElement | null> }) {
  const [help, setHelp] = useState(HINT);

  useEffect(() => {
    const listening = new AbortController();
    function follow({ target }: Event): void {
      const text = (target as Element).closest("[data-help]")?.getAttribute("data-help");
      if (text) setHelp(text);
    }
    for (const type of ["pointerover", "focusin"]) {
      controls.current?.addEventListener(type, follow, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [controls]);

  return (
    <p className="h-13 shrink-0 overflow-hidden border-t border-line px-4 py-2 text-xs leading-[1.4] text-muted lg:h-17">
      <Subscripts>{help}</Subscripts>
    </p>
  );
});

interface ViewLayoutProps {
  /** The view's controls: a rail on a wide screen, and a sheet on a phone. */
  rail: ReactNode;
  /** The view's main result in one line. On a phone it stays in sight while a slider moves. */
  glance: ReactNode;
  /** Shows the glance above the rail on a wide screen too. */
  glanceWhenWide?: boolean;
  children: ReactNode;
}

const notices = <PageNotices />;

export function ViewLayout({ rail, glance, glanceWhenWide, children }: ViewLayoutProps) {
  const [open, setOpen] = useState(false);
  const controlsId = useId();
  const controls = useRef<HTMLDivElement>(null);

  return (
    <div className="lg:flex">
      <aside
        aria-label="Parameters"
        data-sheet={open ? "open" : "closed"}
        className={clsx(
          "z-20 flex flex-col border-line bg-surface",
          "max-lg:fixed max-lg:inset-x-0 max-lg:bottom-0 max-lg:rounded-t-2xl max-lg:border-t max-lg:pb-[env(safe-area-inset-bottom)] max-lg:shadow-[0_-4px_20px_rgb(0_0_0/0.12)]",
          "lg:sticky lg:top-14 lg:h-[calc(100dvh-3.5rem)] lg:w-79 lg:shrink-0 lg:border-r lg:contain-strict",
        )}
      >
        <div
          className={clsx(
            "flex h-14 shrink-0 items-center justify-between gap-3 px-4",
            glanceWhenWide ? "border-line lg:border-b" : "lg:hidden",
          )}
        >
          <div className="min-w-0 flex-1">
            <div className="h-14 content-center contain-strict">
              <ErrorBoundary>{glance}</ErrorBoundary>
            </div>
          </div>
          <Button
            icon={open ? ChevronDown : SlidersHorizontal}
            aria-expanded={open}
            aria-controls={controlsId}
            onClick={() => setOpen(!open)}
            className="lg:hidden"
          >
            Parameters
          </Button>
        </div>
        <div
          id={controlsId}
          className={clsx(
            "flex min-h-0 flex-col border-line max-lg:max-h-[42dvh] max-lg:border-t lg:flex-1",
            !open && "max-lg:hidden",
          )}
        >
          <div
            ref={controls}
            className="relative flex-1 overflow-y-auto overscroll-contain lg:scroll-pt-13"
          >
            <ErrorBoundary>{rail}</ErrorBoundary>
            <p className="border-t border-line px-4 py-3 text-xs text-muted">
              Clutterscope is free software.{" "}
              <a href="licences.txt" target="_blank" className="text-accent underline">
                Licences
              </a>
            </p>
          </div>
          <RailHelp controls={controls} />
        </div>
      </aside>
      <main
        className={clsx("min-w-0 flex-1 p-3 sm:p-5", open ? "max-lg:pb-[52dvh]!" : "max-lg:pb-20!")}
      >
        <div className="mx-auto flex max-w-[100rem] flex-col gap-4">
          {notices}
          {isolated(children)}
        </div>
      </main>
    </div>
  );
}

/** A titled group of controls in the rail. */
export function RailGroup({ title, children }: { title: string; children: ReactNode }) {
  return (
    <fieldset className="min-w-0 border-line px-4 pt-3 pb-2.5 contain-content not-first:border-t">
      <legend className="float-left mb-1.5 w-full eyebrow">{title}</legend>
      <div className="clear-both flex flex-col gap-1">{children}</div>
    </fieldset>
  );
}
