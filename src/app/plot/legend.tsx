import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Subscripts } from "../ui/subscripts.tsx";

/** One item of a legend. The page and a saved sheet draw the same list of them. */
export interface KeyEntry {
  /** An underscore starts a subscript, unless the name is `plain`: a user's own text. */
  name: string;
  plain?: boolean;
  /** SVG about the origin, up to 22 wide and 18 high. */
  symbol: ReactNode;
  /** The symbol's width and height on the page, if it needs less room than that. */
  size?: readonly [number, number];
}

/** Where a symbol that fills an area goes. */
export const SWATCH = { x: -8, y: -6, width: 16, height: 12 };

/** Children take the place of the name. */
export function LegendItem(props: KeyEntry & { children?: ReactNode }) {
  const { name, plain, symbol, size: [width, height] = [22, 18], children } = props;
  const viewBox = `${-width / 2} ${-height / 2} ${width} ${height}`;
  return (
    <li className={clsx("flex min-w-0 items-center", props.size ? "gap-1.5" : "gap-1")}>
      <svg aria-hidden {...{ width, height, viewBox }} className="shrink-0">
        {symbol}
      </svg>
      <span className={plain ? "min-w-0 wrap-anywhere" : "truncate"}>
        {children ?? (plain ? name : <Subscripts>{name}</Subscripts>)}
      </span>
    </li>
  );
}

interface LegendProps {
  entries?: readonly KeyEntry[];
  className?: string;
  /** More list items, after the entries. */
  children?: ReactNode;
}

export function Legend({ entries = [], className = "gap-x-3.5", children }: LegendProps) {
  return (
    <ul className={clsx("flex flex-wrap items-center text-xs leading-5 text-muted", className)}>
      {entries.map((entry, index) => (
        <LegendItem key={index} {...entry} />
      ))}
      {children}
    </ul>
  );
}
