import { clsx } from "clsx";
import { memo, type ComponentProps, type ReactNode } from "react";
import { ErrorBoundary } from "./error-boundary.tsx";

interface CardProps extends Omit<ComponentProps<"section">, "title"> {
  title?: ReactNode;
  /** A short label before the title, such as a figure's number. */
  tag?: string;
  /** Controls at the far end of the title's row. */
  actions?: ReactNode;
  /** `h3` for a card that sits inside a `Section`. */
  heading?: "h2" | "h3";
}

const TitleRow = memo(function TitleRow(
  props: Pick<CardProps, "title" | "tag" | "actions" | "heading">,
) {
  const { title, tag, actions, heading: Heading = "h2" } = props;
  return (
    <div className="flex min-h-7 flex-wrap items-center justify-between gap-x-3 gap-y-2">
      <Heading className="flex items-baseline gap-2 font-semibold">
        {tag && (
          <span className="shrink-0 rounded-md bg-sunken px-1.5 py-0.5 text-xs text-muted">
            {tag}{" "}
          </span>
        )}
        <span>{title}</span>
      </Heading>
      {actions && <div className="flex flex-wrap items-center gap-1.5">{actions}</div>}
    </div>
  );
});

/** One panel of a view. If it fails, it takes only itself down. */
export function Card({ title, tag, actions, heading, ...props }: CardProps) {
  const { className, children, ...attributes } = props;
  return (
    <section
      className={clsx(
        "flex min-w-0 flex-col gap-3 rounded-xl border border-line bg-surface p-4 contain-content *:isolate",
        className,
      )}
      {...attributes}
    >
      {title !== undefined && <TitleRow {...{ title, tag, actions, heading }} />}
      <ErrorBoundary>{children}</ErrorBoundary>
    </section>
  );
}
