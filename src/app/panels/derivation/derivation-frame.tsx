import { X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { IconButton } from "../../ui/button.tsx";

/** A dialog that leaves the page live, and keeps clear of the sliders. */
export function DerivationFrame({
  onClose,
  children,
}: {
  onClose: () => void;
  children: ReactNode;
}) {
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
