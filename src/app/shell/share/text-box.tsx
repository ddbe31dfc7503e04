import type { ComponentProps } from "react";

/** A one-line box for an address, as tall as the button beside it. */
export function TextBox(props: ComponentProps<"input">) {
  return (
    <input
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      className="h-9 min-w-0 flex-1 rounded-lg border border-line bg-surface px-2.5 text-[13px] text-ellipsis -outline-offset-1 placeholder:text-muted read-only:bg-sunken aria-invalid:border-error aria-invalid:outline-error"
      {...props}
    />
  );
}
