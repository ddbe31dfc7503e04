import type { ComponentProps, ReactNode } from "react";
import { isolated } from "./panels.tsx";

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
