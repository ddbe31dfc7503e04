import { clsx } from "clsx";
import { memo, useState, type ComponentProps, type ReactNode } from "react";
import {
  combined,
  createStatusStore,
  StatusScope,
  useReportStatus,
  type JobStatus,
} from "../jobs/status.ts";
import { ErrorBoundary } from "../ui/error-boundary.tsx";
import { Failure } from "../ui/notice.tsx";
import { Subscripts } from "../ui/subscripts.tsx";
import { SaveMenu } from "../plot/export/save-menu.tsx";
import { CardPictures, createPictures, type Pictures } from "../plot/export/use-exportable.ts";

interface CardProps extends Omit<ComponentProps<"section">, "title"> {
  title?: string;
  /** A short label before the title, such as a figure's number. */
  tag?: string;
  /** Controls at the far end of the title's row. */
  actions?: ReactNode;
  /** `h3` for a card that sits inside a `Section`. */
  heading?: "h2" | "h3";
  /** The job that the card shows. It sets `aria-busy`, its failure is shown, and saving waits. */
  job?: JobStatus;
  /** Jobs that add to it. They may be paused, so it does not matter if they are stale. */
  extras?: readonly JobStatus[];
}

const TitleRow = memo(function TitleRow(
  props: Pick<CardProps, "title" | "tag" | "actions" | "heading"> & { pictures: Pictures },
) {
  const { title = "", tag, actions, pictures, heading: Heading = "h2" } = props;
  return (
    <div className="flex items-start gap-1">
      <div className="flex min-h-7 min-w-0 grow flex-wrap items-center justify-between gap-x-3 gap-y-2">
        <Heading className="flex items-baseline gap-2 font-semibold">
          {tag && (
            <span className="shrink-0 rounded-md bg-sunken px-1.5 py-0.5 text-xs text-muted">
              {tag}{" "}
            </span>
          )}
          <span>
            <Subscripts>{title}</Subscripts>
          </span>
        </Heading>
        {actions && <div className="flex flex-wrap items-center gap-1.5">{actions}</div>}
      </div>
      <SaveMenu store={pictures} title={tag ? `${tag} · ${title}` : title} />
    </div>
  );
});

/** One panel of a view. If it fails, it takes only itself down. Its pictures can be saved from its title row. */
export function Card({ title, tag, actions, heading, job, extras = [], ...props }: CardProps) {
  const { className, children, ...attributes } = props;
  const [pictures] = useState(createPictures);
  const [statusStore] = useState(createStatusStore);
  const status = { ...combined([job ?? {}, ...extras]), stale: job?.stale };
  const failed = [job, ...extras].find((each) => each?.error !== undefined && each.retry);
  useReportStatus(status, statusStore);
  return (
    <section
      className={clsx(
        "flex min-w-0 flex-col gap-3 rounded-xl border border-line bg-surface p-4 contain-content *:isolate print:break-inside-avoid",
        className,
      )}
      aria-busy={job && status.busy}
      {...attributes}
    >
      <StatusScope value={statusStore}>
        {title !== undefined && <TitleRow {...{ title, tag, actions, heading, pictures }} />}
        <CardPictures value={pictures}>
          <ErrorBoundary>{children}</ErrorBoundary>
        </CardPictures>
        {failed?.retry && <Failure error={failed.error} retry={failed.retry} />}
      </StatusScope>
    </section>
  );
}
