import { clsx } from "clsx";
import type { ComponentProps } from "react";

/** The words under a picture, on what to notice. */
export function Caption({ className, ...props }: ComponentProps<"p">) {
  return <p className={clsx("text-[13px] leading-relaxed text-muted", className)} {...props} />;
}
