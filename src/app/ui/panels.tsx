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
