import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { useReportStatus } from "../../jobs/status.ts";
import { Readout } from "../../ui/readout.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";

interface HeadlineProps extends ComponentProps<typeof Readout> {
  label: string;
  action?: ReactNode;
}

/** One of a card's two large numbers, under its name. It belongs in a `<dl>`. */
export function Headline({ label, action, className, ...readout }: HeadlineProps) {
  useReportStatus(readout.job);
  return (
    <div className="min-w-0">
      <dt className="truncate text-xs text-muted">
        <Subscripts>{label}</Subscripts>
      </dt>
      <dd className="flex min-h-9 flex-wrap items-center gap-x-2">
        <Readout
          className={clsx("text-2xl font-semibold tracking-tight", className)}
          {...readout}
        />
        {action}
      </dd>
    </div>
  );
}
