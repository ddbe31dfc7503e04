import { clsx } from "clsx";
import { memo, useState, type ComponentProps, type ReactNode } from "react";
import { ErrorBoundary } from "../ui/error-boundary.tsx";
import { SaveMenu } from "../plot/export/save-menu.tsx";
import { CardPictures, createPictures, type Pictures } from "../plot/export/use-exportable.ts";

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
  props: Pick<CardProps, "title" | "tag" | "actions" | "heading"> & { pictures: Pictures },
) {
  const { title, tag, actions, pictures, heading: Heading = "h2" } = props;
  return (
    <div className="flex items-start gap-1">
      <div className="flex min-h-7 min-w-0 grow flex-wrap items-center justify-between gap-x-3 gap-y-2">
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
      <SaveMenu store={pictures} />
    </div>
  );
});

/** One panel of a view. If it fails, it takes only itself down. Its pictures can be saved from its title row. */
export function Card({ title, tag, actions, heading, ...props }: CardProps) {
  const { className, children, ...attributes } = props;
  const [pictures] = useState(createPictures);
  return (
    <section
      className={clsx(
        "flex min-w-0 flex-col gap-3 rounded-xl border border-line bg-surface p-4 contain-content *:isolate",
        className,
      )}
      {...attributes}
    >
      {title !== undefined && <TitleRow {...{ title, tag, actions, heading, pictures }} />}
      <CardPictures value={pictures}>
        <ErrorBoundary>{children}</ErrorBoundary>
      </CardPictures>
    </section>
  );
}
