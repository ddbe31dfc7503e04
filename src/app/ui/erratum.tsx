import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Subscripts } from "./subscripts.tsx";

interface ErratumProps {
  /** Where in the paper: "(18)", "Corollary 1.1". */
  place: string;
  /** What holds, in a few words. */
  title: ReactNode;
  /** The explanation, with its numbers. */
  children: ReactNode;
}

/** A place where we depart from the paper's print. The headline shows; the reasons unfold. */
export function Erratum({ place, title, children }: ErratumProps) {
  return (
    <details className="group rounded-lg bg-sunken text-[13px]">
      <summary className="flex list-none items-start gap-1.5 rounded-lg px-2.5 py-1.5 [&::-webkit-details-marker]:hidden">
        <ChevronRight
          aria-hidden
          size={14}
          className="mt-0.75 shrink-0 text-muted transition-transform group-open:rotate-90"
        />
        <span>
          <span className="font-medium text-warning">
            Note on <Subscripts>{place}</Subscripts>:
          </span>{" "}
          {title}
        </span>
      </summary>
      <div className="pr-3 pb-2.5 pl-7.5 leading-relaxed text-muted">{children}</div>
    </details>
  );
}
