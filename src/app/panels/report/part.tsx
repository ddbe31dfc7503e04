import { clsx } from "clsx";
import type { ComponentProps } from "react";
import { Subscripts } from "../../ui/subscripts.tsx";

/** One titled part of the report, which a page break does not split. */
export function Part({ title, className, children, ...attributes }: ComponentProps<"section">) {
  return (
    <section className={clsx("min-w-0 break-inside-avoid", className)} {...attributes}>
      <h3 className="mb-1.5 break-after-avoid border-b border-line-strong pb-0.5 text-[12.5px] font-semibold">
        <Subscripts>{title ?? ""}</Subscripts>
      </h3>
      {children}
    </section>
  );
}

export function Points({ points }: { points: readonly string[] }) {
  return (
    <ul className="list-disc space-y-0.5 pl-3.5 marker:text-muted">
      {points.map((point) => (
        <li key={point}>
          <Subscripts>{point}</Subscripts>
        </li>
      ))}
    </ul>
  );
}
