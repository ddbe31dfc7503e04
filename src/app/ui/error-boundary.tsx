import { Component, createContext, Suspense, type ReactNode } from "react";
import { messageOf } from "../../core/errors.ts";
import { Failure } from "./notice.tsx";

interface Props {
  children: ReactNode;
  /** What "Try again" does, where drawing the children afresh would not help. */
  onRetry?: () => void;
}

type Subscribe = (listener: () => void) => () => void;

/** Tells a boundary that has caught an error when its children's inputs change, so it tries again. */
export const InputChanges = createContext<Subscribe | null>(null);

export class ErrorBoundary extends Component<Props, { error?: string }> {
  static override contextType = InputChanges;
  declare context: Subscribe | null;
  override state: { error?: string } = {};
  #stopWatching: (() => void) | undefined;

  static getDerivedStateFromError(error: unknown) {
    return { error: `This part of the page could not be shown: ${messageOf(error)}` };
  }

  readonly #redraw = () => {
    this.#stopWatching?.();
    this.setState({ error: undefined });
  };

  override componentDidCatch() {
    this.#stopWatching?.();
    this.#stopWatching = this.context?.(this.#redraw);
  }

  override componentWillUnmount() {
    this.#stopWatching?.();
  }

  override render() {
    const { error } = this.state;
    if (error === undefined) return this.props.children;
    return <Failure error={error} retry={this.props.onRetry ?? this.#redraw} />;
  }
}

/** Around code that loads late. A browser remembers a failed script, so only a reload fetches it again. */
export function LazyBoundary({ fallback, children }: { fallback: ReactNode; children: ReactNode }) {
  return (
    <ErrorBoundary onRetry={() => location.reload()}>
      <Suspense fallback={fallback}>{children}</Suspense>
    </ErrorBoundary>
  );
}
