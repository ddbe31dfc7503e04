import { Component, Suspense, type ReactNode } from "react";
import { messageOf } from "../../core/errors.ts";
import { useDocument } from "../state/document-store.ts";
import { Failure } from "./notice.tsx";

interface Props {
  children: ReactNode;
  /** What "Try again" does, where drawing the children afresh would not help. */
  onRetry?: () => void;
}

export class ErrorBoundary extends Component<Props, { error?: string }> {
  override state: { error?: string } = {};
  #stopWatching: (() => void) | undefined;

  static getDerivedStateFromError(error: unknown) {
    return { error: `This part of the page could not be shown: ${messageOf(error)}` };
  }

  readonly #redraw = () => {
    this.#stopWatching?.();
    this.setState({ error: undefined });
  };

  /** What one scenario breaks, the next may not. */
  override componentDidCatch() {
    this.#stopWatching?.();
    this.#stopWatching = useDocument.subscribe(this.#redraw);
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
