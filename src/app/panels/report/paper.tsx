import { useState, type ReactNode } from "react";

interface PaperProps {
  kind: string;
  title: string;
  children: ReactNode;
}

/** A report's sheet, with its date and title, in light colours whatever the theme. */
export function Paper({ kind, title, children }: PaperProps) {
  const [today] = useState(() => new Date().toLocaleDateString("en-GB", { dateStyle: "long" }));
  return (
    <article
      aria-label="Report"
      className="report-sheet space-y-4 bg-surface p-3 text-[11px] leading-[1.45] light-colours sm:rounded-lg sm:p-10 sm:shadow-md print:mx-auto print:w-174 print:p-0 print:shadow-none"
    >
      <div>
        <p className="flex flex-wrap justify-between gap-x-4 eyebrow">
          <span>Clutterscope {kind}</span>
          <span>{today}</span>
        </p>
        <h2 className="pt-1 text-xl leading-tight font-semibold tracking-tight wrap-anywhere">
          <bdi>{title}</bdi>
        </h2>
      </div>
      {children}
    </article>
  );
}
