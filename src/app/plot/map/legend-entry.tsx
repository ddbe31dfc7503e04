import type { ReactNode } from "react";

/** Where a symbol that fills an area goes. */
export const SWATCH = { x: -8, y: -6, width: 16, height: 12 };

/** One item of a map's key. Its symbol is SVG, centred on the origin. */
export function Entry({ name, children }: { name: string; children: ReactNode }) {
  return (
    <li className="flex min-w-0 items-center gap-1">
      <svg aria-hidden width={22} height={18} viewBox="-11 -9 22 18" className="shrink-0">
        {children}
      </svg>
      <span className="truncate">{name}</span>
    </li>
  );
}
