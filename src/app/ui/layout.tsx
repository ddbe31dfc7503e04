import { clsx } from "clsx";
import { Children, Fragment, isValidElement, type ComponentProps, type ReactNode } from "react";
import { ErrorBoundary } from "./error-boundary.tsx";

/** Gives each child a boundary of its own. A card's cannot catch the component that renders it. */
export function isolated(children: ReactNode): ReactNode {
  return Children.map(children, (child) => {
    if (!isValidElement<{ children?: ReactNode }>(child)) return child;
    if (child.type === Fragment) return isolated(child.props.children);
    return <ErrorBoundary>{child}</ErrorBoundary>;
  });
}

/** A row or grid of panels, each of which fails alone. */
export function Panels({ children, ...attributes }: ComponentProps<"div">) {
  return <div {...attributes}>{isolated(children)}</div>;
}

interface SectionProps extends Omit<ComponentProps<"section">, "title"> {
  title: ReactNode;
  /** A sentence or two under the title. */
  lead?: ReactNode;
  actions?: ReactNode;
}

/** A titled run of cards. */
export function Section({ title, lead, actions, children, ...attributes }: SectionProps) {
  return (
    <section className="isolate flex min-w-0 flex-col gap-3 pt-3" {...attributes}>
      <div className="isolate flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
        <div className="max-w-3xl">
          <h2 className="text-base font-semibold tracking-tight">{title}</h2>
          {lead && <p className="mt-0.5 text-muted">{lead}</p>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
      </div>
      {isolated(children)}
    </section>
  );
}

/** The words under a picture, on what to notice. */
export function Caption({ className, ...props }: ComponentProps<"p">) {
  return <p className={clsx("text-[13px] leading-relaxed text-muted", className)} {...props} />;
}
